// Makes the netlist's expressions, each in its simplest form.
#include <algorithm>
#include <stdexcept>

#include "hls/netlist.hpp"

namespace texdec::hls {

NodeId Netlist::constant(int width, Word128 value) {
  return intern({Kind::constant, width, {}, value & ones(width)});
}

NodeId Netlist::slice_parts(const Node& whole, int low, int width) {
  std::vector<NodeId> parts;
  int part_low = whole.width;
  for (const NodeId part : whole.operands) {
    const int end = std::min(part_low, low + width);
    part_low -= this->width(part);
    const int begin = std::max(part_low, low);
    if (begin < end) parts.push_back(slice(part, begin - part_low, end - begin));
  }
  return concat(parts);
}

NodeId Netlist::slice(NodeId from, int low, int width) {
  const Node& whole = node(from);
  if (low < 0 || width < 1 || low + width > whole.width)
    throw std::logic_error("a slice lies outside its value");
  if (width == whole.width) return from;
  const auto operand = [&](std::size_t number) {
    return slice(whole.operands[number], low, width);
  };
  switch (whole.kind) {
    case Kind::constant:
      return constant(width, whole.value >> low);
    case Kind::slice:
      return slice(whole.operands[0], whole.low() + low, width);
    case Kind::concat:
      return slice_parts(whole, low, width);
    case Kind::repeat:
      return repeat(whole.operands[0], width);
    case Kind::invert:
      return invert(operand(0));
    case Kind::select:
      return select(whole.operands[0], operand(1), operand(2));
    case Kind::binary:
      // The low bits of a sum or product depend on the low bits of its operands alone.
      if (low == 0 || whole.op() < Operator::add) return apply(whole.op(), operand(0), operand(1));
      break;
    case Kind::signal:
      if (const Signal& named = signal(from);
          named.role == Role::wire && named.driver && is(*named.driver, Kind::concat)) {
        if (const NodeId part = slice(*named.driver, low, width); is(part, Kind::constant))
          return part;
      }
      break;
    case Kind::lookup:
    case Kind::read:
      break;
  }
  return intern({Kind::slice, width, {from}, static_cast<Word128>(low)});
}

/// One node for two neighbours in a concatenation, if there is one.
std::optional<NodeId> Netlist::join(NodeId high, NodeId low) {
  const Node& upper = node(high);
  const Node& lower = node(low);
  const int total = upper.width + lower.width;
  if (upper.kind != lower.kind) return std::nullopt;
  if (upper.kind == Kind::constant && total <= 128)
    return constant(total, upper.value << lower.width | lower.value);
  if (upper.kind == Kind::slice && upper.operands == lower.operands &&
      upper.low() == lower.low() + lower.width) {
    return slice(lower.operands[0], lower.low(), total);
  }
  return std::nullopt;
}

NodeId Netlist::concat(const std::vector<NodeId>& parts) {
  std::vector<NodeId> flat;
  int total = 0;
  for (const NodeId part : parts) {
    total += width(part);
    for (const NodeId piece : is(part, Kind::concat) ? node(part).operands : std::vector{part}) {
      const auto joined = flat.empty() ? std::nullopt : join(flat.back(), piece);
      if (joined) flat.pop_back();
      flat.push_back(joined.value_or(piece));
    }
  }
  return flat.size() == 1 ? flat[0] : intern({Kind::concat, total, flat});
}

NodeId Netlist::repeat(NodeId bit, int count) {
  if (is(bit, Kind::constant)) return constant(count, Word128{0} - node(bit).value);
  return count == 1 ? bit : intern({Kind::repeat, count, {bit}});
}

NodeId Netlist::extend(NodeId from, int width, bool is_signed) {
  const int own = this->width(from);
  if (width == own) return from;
  if (is_signed && own == 1) return repeat(from, width);
  return concat({repeat(is_signed ? slice(from, own - 1, 1) : constant(1, 0), width - own), from});
}

NodeId Netlist::deposit(NodeId target, int at, NodeId part) {
  const int end = at + width(part);
  std::vector<NodeId> parts;
  if (end != width(target)) parts.push_back(slice(target, end, width(target) - end));
  parts.push_back(part);
  if (at != 0) parts.push_back(slice(target, 0, at));
  return concat(parts);
}

NodeId Netlist::invert(NodeId from) {
  if (is(from, Kind::constant)) return constant(width(from), ~node(from).value);
  return is(from, Kind::invert) ? node(from).operands[0]
                                : intern({Kind::invert, width(from), {from}});
}

/// The identities of an operator with a special right operand.
std::optional<NodeId> Netlist::simplify(Operator op, NodeId a, NodeId b) {
  const bool zero = is_constant(b, 0);
  const bool all_set = is_constant(b, ones(width(b)));
  switch (op) {
    case Operator::bit_and:
    case Operator::bit_or:
      if (zero || all_set || a == b) return zero == (op == Operator::bit_and) ? b : a;
      break;
    case Operator::bit_xor:
      if (zero || all_set) return zero ? a : invert(a);
      break;
    case Operator::add:
    case Operator::subtract:
      if (zero) return a;
      break;
    case Operator::multiply:
    case Operator::less:
      if (zero) return constant(op == Operator::less ? 1 : width(a), 0);
      break;
    case Operator::equal:
    case Operator::less_signed:
      break;
  }
  return std::nullopt;
}

NodeId Netlist::apply(Operator op, NodeId a, NodeId b) {
  if (width(a) != width(b)) throw std::logic_error("operands differ in width");
  const int bits = result_width(op, width(a));
  if (is(a, Kind::constant) && is(b, Kind::constant))
    return constant(bits, evaluate(op, node(a).value, node(b).value, width(a)));
  if (const auto simple = simplify(op, a, b)) return *simple;
  if (op != Operator::subtract && !is_comparison(op)) {
    if (const auto simple = simplify(op, b, a)) return *simple;
  }
  if (op == Operator::less && is_constant(a, ones(width(a)))) return constant(1, 0);
  if (op == Operator::add && is(b, Kind::constant) && is(a, Kind::concat) &&
      is(node(a).operands.back(), Kind::constant)) {
    // A constant that is added to constant low bits, and does not carry, needs no adder.
    const Node& tail = node(node(a).operands.back());
    if (node(b).value <= ones(tail.width) - tail.value)
      return deposit(a, 0, constant(tail.width, tail.value + node(b).value));
  }
  return intern({Kind::binary, bits, {a, b}, static_cast<Word128>(op)});
}

NodeId Netlist::select(NodeId condition, NodeId if_set, NodeId if_clear) {
  if (is_constant(condition, 1) || if_set == if_clear) return if_set;
  if (is_constant(condition, 0)) return if_clear;
  if (is(condition, Kind::invert)) return select(invert(condition), if_clear, if_set);
  if (width(if_set) == 1 && is(if_set, Kind::constant) && is(if_clear, Kind::constant)) {
    return is_constant(if_set, 1) ? condition : invert(condition);
  }
  return intern({Kind::select, width(if_set), {condition, if_set, if_clear}});
}

NodeId Netlist::choose(NodeId index, std::vector<NodeId> options) {
  for (int level = 0; level < width(index); ++level) {
    const NodeId condition = slice(index, level, 1);
    for (std::size_t pair = 0; 2 * pair < options.size(); ++pair)
      options[pair] = select(condition, options[2 * pair + 1], options[2 * pair]);
    options.resize(options.size() / 2);
  }
  return options[0];
}

/// A table whose reachable entries depend on one index bit at most is a multiplexer.
std::optional<NodeId> Netlist::simplify_lookup(const ConstantTable& table, NodeId index) {
  std::size_t known = 0;
  std::size_t known_value = 0;
  for (int number = 0; number < width(index); ++number) {
    const NodeId one = slice(index, number, 1);
    if (is(one, Kind::constant)) known |= std::size_t{1} << number;
    if (is_constant(one, 1)) known_value |= std::size_t{1} << number;
  }
  for (int number = 0; number < width(index); ++number) {
    const std::size_t deciding = (std::size_t{1} << number) & ~known;
    bool decides = true;
    for (std::size_t at = 0; at < table.entries.size() && decides; ++at) {
      decides = (at & known) != known_value ||
                table.entries[at] == table.entries[known_value | (at & deciding)];
    }
    if (decides) {
      return select(slice(index, number, 1),
                    constant(table.width, table.entries[known_value | deciding]),
                    constant(table.width, table.entries[known_value]));
    }
  }
  return std::nullopt;
}

NodeId Netlist::lookup(const ConstantTable& table, NodeId index) {
  if (const auto simple = simplify_lookup(table, index)) return *simple;
  auto place = std::find_if(tables_.begin(), tables_.end(),
                            [&](const ConstantTable& each) { return each.name == table.name; });
  if (place == tables_.end()) place = tables_.insert(place, table);
  if (place->entries != table.entries)
    throw std::logic_error("the model names two tables '" + table.name + "'");
  return intern(
      {Kind::lookup, table.width, {index}, static_cast<Word128>(place - tables_.begin())});
}

NodeId Netlist::remake(NodeId id, const std::vector<NodeId>& operands) {
  Node copy = node(id);
  copy.operands = operands;
  return intern(std::move(copy));
}

}  // namespace texdec::hls
