// Decides which code of the design stands for which format.
#pragma once

#include "tb/discovery/format_fit.hpp"

namespace texdec::tb {

/// Chooses one code for each format that the design decodes, and ties the inputs that choose none.
/// A code that only falls through to some format's logic is not claimed.
/// Returns the codes that `found.code_scope` says are not checked.
std::set<std::uint64_t> choose_codes(const Dut& dut, const Selectors& selectors,
                                     const FormatFit& fit, Discovery& found);

/// The one of BC1 to BC3 that `side` lacks, if the usual numbering of its other two gives that one
/// a code among `codes`.
std::optional<golden::Format> missing_by_numbering(const Interface::RequestSide& side,
                                                   const std::vector<std::uint64_t>& codes);

}  // namespace texdec::tb
