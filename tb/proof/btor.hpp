// Reads BTOR2, in which Yosys writes a design word by word, and breaks the words into gates.
// Constants fold on the way, so a 32-bit division of small numbers stays small. Yosys's own mapping
// to gates takes minutes on those.
#pragma once

#include <map>

#include "tb/proof/graph.hpp"

namespace texdec::tb {

/// Starts the src attribute of a cell that has a label, and is followed by the label's number.
inline constexpr std::string_view kLabelPrefix = "texdec_label_";

struct GateLevel {
  struct Register {
    Literal now, next;
    Literal first;      ///< 0, 1, or `now` for none.
    std::size_t label;  ///< Of its name.
  };

  Graph graph;
  std::map<std::string, Bits> inputs, outputs;
  std::vector<Register> registers;
  Bits unknowns;  ///< X, undriven, or the result of a division by zero.
  std::vector<std::size_t> unknown_labels;
  std::vector<std::string> labels;
};

/// Throws golden::Error for an operator that it does not know.
GateLevel parse_btor(const std::string& text, std::vector<std::string> labels);

}  // namespace texdec::tb
