// The graph that a model records in the symbolic domain.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "hls/word.hpp"

namespace texdec::hls {

enum class NodeId : std::uint32_t {};

/// A signal has a name in the RTL. Every other node is part of an expression.
enum class Kind : std::uint8_t {
  constant,
  signal,
  slice,
  concat,
  repeat,
  invert,
  binary,
  select,
  lookup,
  read
};

struct Node {
  Kind kind;
  int width;
  std::vector<NodeId> operands{};  ///< A concatenation's first is its highest.
  Word128 value =
      0;  ///< A constant; or the number of a signal, memory, table, operator or low bit.

  [[nodiscard]] int low() const { return static_cast<int>(value); }
  [[nodiscard]] Operator op() const { return static_cast<Operator>(value); }
  bool operator<(const Node& other) const {
    return std::tie(kind, width, value, operands) <
           std::tie(other.kind, other.width, other.value, other.operands);
  }
};

enum class Role : std::uint8_t { input, output, wire, flip_flop, memory };

enum class Placement : std::uint8_t { before_stages, stage, after_stages };

/// A part of the RTL under one banner. Only later sections use a stage's signals.
struct Section {
  Placement placement = Placement::before_stages;
  int number = 0;
  std::string title{};
  std::string module{};  ///< Empty for the top.
};

struct Signal {
  std::string name;
  Role role = Role::wire;
  std::optional<NodeId>
      driver{};  ///< For a flip-flop, its next value; for a memory, what is written.
  std::optional<NodeId> enable{}, reset_n{};
  Word128 reset_value = 0;
  bool ends_stage = false;
  std::string origin{};  ///< The model's file and function.
  Section section{};
  std::optional<NodeId> address{};  ///< Where a memory is written.
  bool in_block_ram = false;
};

struct ConstantTable {
  std::string name;
  int width;
  std::vector<std::uint32_t> entries;
  bool in_block_ram = false;
};

/// Equal expressions are one node, and constants are folded as nodes are made.
/// A misuse by the model throws std::logic_error.
class Netlist {
 public:
  // Expressions (expressions.cpp).
  NodeId constant(int width, Word128 value);
  NodeId slice(NodeId from, int low, int width);
  NodeId concat(const std::vector<NodeId>& parts);
  NodeId repeat(NodeId bit, int count);
  NodeId extend(NodeId from, int width, bool is_signed);
  NodeId deposit(NodeId target, int at, NodeId part);
  NodeId invert(NodeId from);
  NodeId apply(Operator op, NodeId a, NodeId b);
  NodeId select(NodeId condition, NodeId if_set, NodeId if_clear);
  NodeId choose(NodeId index, std::vector<NodeId> options);
  NodeId lookup(const ConstantTable& table, NodeId index);
  NodeId read(NodeId memory, NodeId address) {
    return intern({Kind::read, width(memory), {address}, static_cast<Word128>(memory)});
  }
  /// The same operation on other operands.
  NodeId remake(NodeId id, const std::vector<NodeId>& operands);

  // Signals (netlist.cpp).
  /// Returns the name, which no other signal can then have.
  const std::string& claim_name(const std::string& name);
  /// The name, with `suffix` if a signal has it already.
  std::string unclaimed(const std::string& name, const char* suffix) {
    return names_[section_.module].contains(name) ? name + suffix : name;
  }
  NodeId add_signal(Signal signal, int width);
  NodeId input(const std::string& name, int width);
  void output(const std::string& name, NodeId value);
  /// A constant or a signal needs no new name, and comes back as it is.
  NodeId name(const std::string& name, NodeId value, bool ends_stage, Source source);
  void enter_scope(const std::string& name, int number);
  void leave_scope() { scopes_.pop_back(); }
  [[nodiscard]] std::string scoped(const std::string& name) const;
  /// Signals that are made from now on stand under this banner.
  void begin_section(const std::string& title, Placement placement);
  [[nodiscard]] const Section& section() const { return section_; }
  /// Signals that are made from now on belong to this submodule of the top. Returns the section to
  /// resume afterwards.
  Section enter_module(const std::string& name);
  void resume(Section section) { section_ = std::move(section); }

  [[nodiscard]] const Node& node(NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] int width(NodeId id) const { return node(id).width; }
  [[nodiscard]] bool is(NodeId id, Kind kind) const { return node(id).kind == kind; }
  [[nodiscard]] bool is_constant(NodeId id, Word128 value) const {
    return is(id, Kind::constant) && node(id).value == value;
  }
  Signal& signal(NodeId id) { return signals_[static_cast<std::size_t>(node(id).value)]; }
  [[nodiscard]] const ConstantTable& table(NodeId id) const {
    return tables_[static_cast<std::size_t>(node(id).value)];
  }
  /// In the order in which they were made.
  [[nodiscard]] const std::vector<NodeId>& signals() const { return signal_nodes_; }

  /// Of each module's pipeline. The concrete model takes its depths from here.
  std::map<std::string, int> pipeline_stages;

 private:
  NodeId intern(Node node);
  NodeId slice_parts(const Node& whole, int low, int width);
  std::optional<NodeId> join(NodeId high, NodeId low);
  std::optional<NodeId> simplify(Operator op, NodeId a, NodeId b);
  std::optional<NodeId> simplify_lookup(const ConstantTable& table, NodeId index);

  // Deques, so that references last while the netlist grows.
  std::deque<Node> nodes_;
  std::deque<Signal> signals_;
  std::deque<ConstantTable> tables_;
  std::map<Node, NodeId> interned_;
  std::map<std::pair<NodeId, bool>, NodeId> named_;
  std::map<std::string, std::set<std::string>> names_;  ///< By module.
  std::vector<NodeId> signal_nodes_;
  std::vector<std::string> scopes_;
  Section section_;
  int sections_ = 0;
};

}  // namespace texdec::hls
