// A design as gates and registers, which can be clocked on symbolic values.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "tb/design/design.hpp"
#include "tb/design/signal.hpp"
#include "tb/process/process.hpp"
#include "tb/proof/btor.hpp"
#include "tb/proof/deadline.hpp"
#include "tb/proof/elaborated.hpp"

namespace texdec::tb {

/// A literal for each bit of some ports.
struct SymbolicPins {
  std::map<std::string, Bits> ports;

  /// Empty for a signal that is absent.
  [[nodiscard]] Bits get(const Signal& signal) const;
  [[nodiscard]] Literal flag(const Signal& signal, Literal if_absent) const {
    return signal ? get(signal)[0] : if_absent;
  }
  /// With zeros above `value`.
  void set(const Signal& signal, const Bits& value);
};

class Circuit {
 public:
  /// Through Yosys. `clock` names a port, or is empty. Gives nothing if the deadline passes first.
  /// Throws golden::Error for a design that Yosys refuses, or that has more than that one clock.
  static std::optional<Circuit> of(const Design& design, const std::string& clock,
                                   const Deadline& deadline);
  static std::optional<Circuit> of(const Elaborated& design, const std::string& clock,
                                   const Deadline& deadline);
  /// `reading` is a Yosys script that loads the design from `folder`.
  static std::optional<Circuit> read(const std::string& reading, const fs::path& folder,
                                     const std::string& clock, const Deadline& deadline,
                                     const Labels& labels = {});

  /// Free bits for all the inputs.
  [[nodiscard]] SymbolicPins free_inputs(Graph& graph) const;
  /// A register with no first value is a free bit.
  [[nodiscard]] Bits first_state(Graph& graph) const;
  [[nodiscard]] std::size_t registers() const { return gates_.registers.size(); }
  /// Of the bits that are X or undriven in the design. Each may be anything, in every cycle.
  [[nodiscard]] std::size_t unknowns() const { return gates_.unknowns.size(); }
  /// Says what that bit is, and where it is in the source.
  [[nodiscard]] const std::string& unknown_label(std::size_t bit) const {
    return gates_.labels.at(gates_.unknown_labels.at(bit));
  }
  [[nodiscard]] const std::string& register_name(std::size_t bit) const {
    return gates_.labels.at(gates_.registers.at(bit).label);
  }
  /// Whether a register can change, and so carry something from one request to the next.
  [[nodiscard]] bool has_state() const;
  [[nodiscard]] std::set<std::string> initialised_registers() const;
  /// A copy in which all other registers start at any value.
  [[nodiscard]] Circuit with_initial_values(const std::set<std::string>& kept) const;

  /// One clock cycle, built in `graph`. It adds the outputs to `pins`, and moves `state` on.
  void step(Graph& graph, SymbolicPins& pins, Bits& state, const Bits& unknown) const;

 private:
  explicit Circuit(GateLevel gates);

  GateLevel gates_;
  std::vector<std::uint32_t> used_;  ///< The nodes that reach an output or a register.
};

}  // namespace texdec::tb
