#pragma once

#include "hls/netlist.hpp"
#include "hls/table.hpp"

namespace texdec::hls {

/// The value domain of generation: values are nodes of the netlist that is being recorded.
/// A node has no truth value, so a model that branches on data does not compile.
struct Symbolic {
  template <int W>
  using Bits = NodeId;

  /// Makes `netlist` the one that records, for as long as this lives.
  class Recording {
   public:
    explicit Recording(Netlist& netlist) : outer_(std::exchange(current(), &netlist)) {}
    ~Recording() { current() = outer_; }
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;

   private:
    Netlist* outer_;
  };

  static Netlist& net() { return *current(); }

  template <int W>
  static NodeId constant(Word<W> value) {
    return net().constant(W, value);
  }

  template <int N, int W>
  static NodeId slice(NodeId bits, int low) {
    return net().slice(bits, low, N);
  }

  template <int High, int Low>
  static NodeId concat(NodeId high, NodeId low) {
    return net().concat({high, low});
  }

  template <int N, int W, bool Signed>
  static NodeId extend(NodeId bits) {
    return net().extend(bits, N, Signed);
  }

  template <int W, int From>
  static NodeId deposit(NodeId target, int at, NodeId source, int low, int count) {
    return count == 0 ? target : net().deposit(target, at, net().slice(source, low, count));
  }

  template <int W>
  static NodeId invert(NodeId bits) {
    return net().invert(bits);
  }

  template <Operator Op, int W>
  static NodeId apply(NodeId a, NodeId b) {
    return net().apply(Op, a, b);
  }

  template <int W>
  static NodeId select(NodeId condition, NodeId if_set, NodeId if_clear) {
    return net().select(condition, if_set, if_clear);
  }

  template <int IndexBits, class Option>
  static NodeId choose(NodeId index, Option option) {
    std::vector<NodeId> options(std::size_t{1} << IndexBits);
    for (std::size_t number = 0; number < options.size(); ++number)
      options[number] = option(static_cast<int>(number));
    return net().choose(index, options);
  }

  template <int IndexBits, int ValueBits>
  static NodeId lookup(const Table<IndexBits, ValueBits>& table, NodeId index) {
    return net().lookup(
        {table.name, ValueBits, {table.entries.begin(), table.entries.end()}, table.in_block_ram},
        index);
  }

  static bool may_be_set(NodeId condition) { return !net().is_constant(condition, 0); }
  static bool is_known_as(NodeId bits, unsigned value) { return net().is_constant(bits, value); }

  template <int W>
  static NodeId name(const char* name, NodeId bits, bool ends_stage, Source source) {
    return net().name(name, bits, ends_stage, source);
  }

  static void enter_scope(const char* name, int number) { net().enter_scope(name, number); }
  static void leave_scope() { net().leave_scope(); }

 private:
  static Netlist*& current() {
    thread_local Netlist* netlist = nullptr;
    return netlist;
  }
};

}  // namespace texdec::hls
