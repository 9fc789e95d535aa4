// The synthesis view of a design as Yosys elaborates it, with every undefined value made free.
#pragma once

#include "tb/design/design.hpp"
#include "tb/proof/deadline.hpp"
#include "tb/proof/undefined_values.hpp"

namespace texdec::tb {

struct Elaborated {
  /// Gives nothing if the deadline passes first. Throws MultipleDrivers, or golden::Error for a
  /// design that Yosys refuses.
  static std::optional<Elaborated> of(const Design& design, const Deadline& deadline);

  std::string top;
  std::string rtlil;
  Labels labels;
};

}  // namespace texdec::tb
