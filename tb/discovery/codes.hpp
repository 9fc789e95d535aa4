#pragma once

#include "tb/discovery/format_fit.hpp"

namespace texdec::tb {

/// Chooses one code for each format that the design decodes, and ties the inputs that choose none.
/// A code that only falls through to some format's logic is not claimed.
void choose_codes(const Specimen& specimen, const Selectors& selectors,
                  std::vector<CodeClass> classes, bool has_alpha, Discovery& found);

}  // namespace texdec::tb
