// Turns the places that Yosys records into the names of the user's files and nets.
#pragma once

#include "tb/design/sources.hpp"
#include "tb/proof/rtlil.hpp"

namespace texdec::tb {

class SourcePlaces {
 public:
  /// `log` is that of Yosys reading `sources`, as read_in_yosys() names them.
  SourcePlaces(const std::vector<PlainSource>& sources, const std::string& log);

  /// " at FILE:LINE" for a src attribute, or nothing if it has no line.
  [[nodiscard]] std::string at(const std::string& source) const;
  /// "NAME at FILE:LINE". A name that GHDL made up gives way to that of the VHDL signal.
  [[nodiscard]] std::string net(const rtlil::Module& module, int wire) const;
  /// Describes an x on a cell with this src attribute, or, with `net`, one that is assigned to that
  /// net. Yosys keeps no place for a constant, so this looks for the x in the text.
  [[nodiscard]] std::string undefined_constant(const std::string& source,
                                               const std::string& net = "") const;

 private:
  struct Span {
    std::size_t file, first, last;
  };
  struct Constant {
    std::size_t file, line;
    std::string what, target;
  };

  /// The shortest first.
  static std::vector<Span> spans_of(const std::string& source);

  const std::vector<PlainSource>& sources_;
  std::vector<Constant> constants_;
};

}  // namespace texdec::tb
