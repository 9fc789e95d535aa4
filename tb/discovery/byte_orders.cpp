#include "tb/discovery/byte_orders.hpp"

#include <numeric>

#include <utility>

#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

std::vector<int> counting(std::size_t size) {
  std::vector<int> numbers(size);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

/// Whether a field of that many bytes starts there, in a block of `size`.
bool is_field(int start, int bytes, int size) {
  if (bytes == 1) return start % 8 < 2;
  if (bytes == 2) return start % 8 == 0 || (start % 8 == 2 && start >= size - 8);
  return bytes == 6 ? start % 8 == 2 : start % bytes == 0;
}

/// Ports that are the block's fields. Two endpoints keep the order of their names.
void add_field_orders(const std::vector<Signal::Part>& parts, int size,
                      std::vector<ByteOrder>& orders) {
  std::vector<int> order = counting(parts.size());
  do {
    std::vector<int> starts(parts.size());
    std::array<int, 3> last_of_width{-1, -1, -1};
    int start = 0;
    bool fits = true;
    for (const int number : order) {
      const int bytes = parts[static_cast<std::size_t>(number)].bits / 8;
      fits = fits && is_field(start, bytes, size) &&
             (bytes > 2 ||
              std::exchange(last_of_width[static_cast<std::size_t>(bytes)], number) < number);
      starts[static_cast<std::size_t>(number)] = std::exchange(start, start + bytes);
    }
    for (int reversed = 0; reversed < 2 && fits; ++reversed) {
      ByteOrder& added = orders.emplace_back(ByteOrder{{}, 1 + 2 * reversed});
      for (std::size_t number = 0; number < parts.size(); ++number) {
        for (int byte = 0, bytes = parts[number].bits / 8; byte < bytes; ++byte)
          added.bytes.push_back(starts[number] + (reversed != 0 ? bytes - 1 - byte : byte));
      }
    }
  } while (std::next_permutation(order.begin(), order.end()));
}

}  // namespace

std::vector<Signal> block_candidates(const Ports& ports) {
  std::vector<Port> wide;
  for (const Port& port : ports) {
    if (port.is_input && port.bits % 8 == 0) wide.push_back(port);
  }
  std::ranges::sort(wide,
                    [](const Port& a, const Port& b) { return comes_before(a.name, b.name); });
  wide.resize(std::min<std::size_t>(wide.size(), 18));
  std::vector<int> costs;
  for (const Port& port : wide) {
    const bool is_other = has_word(port.name, words::kSideband) ||
                          has_word(port.name, "format fmt mode user tuser x y u v");
    costs.push_back(is_other && !has_word(port.name, words::kBlock) ? port.bits
                    : has_word(port.name, words::kBlock)            ? -2 * port.bits
                                                                    : -port.bits);
  }
  std::multimap<int, unsigned> sets;
  for (unsigned set = 1; set < 1U << wide.size(); ++set) {
    int bits = 0;
    int cost = 0;
    for (std::size_t number = 0; number < wide.size(); ++number) {
      bits += (set >> number & 1) != 0 ? wide[number].bits : 0;
      cost += (set >> number & 1) != 0 ? costs[number] + 1 : 0;
    }
    if (bits == 64 || bits == 128 || (bits > 128 && std::has_single_bit(set)))
      sets.emplace(cost, set);
  }
  std::vector<Signal> candidates;
  for (auto entry = sets.begin(); entry != sets.end() && candidates.size() < 3; ++entry) {
    Signal block;
    for (std::size_t number = 0; number < wide.size(); ++number) {
      if ((entry->second >> number & 1) != 0) block = block.joined(Signal(wide[number]));
    }
    candidates.push_back(block.slice(0, 128));
  }
  return candidates;
}

golden::Block ByteOrder::apply(const golden::Block& block) const {
  golden::Block moved{};
  for (std::size_t at = 0; at < bytes.size(); ++at)
    moved[at] = block[static_cast<std::size_t>(bytes[at])];
  return moved;
}

std::vector<ByteOrder> byte_orders(const Signal& block) {
  const int size = block.bits() / 8;
  const std::vector<Signal::Part>& parts = block.parts();
  std::vector<ByteOrder> orders;
  if (std::ranges::count(parts, parts[0].bits, &Signal::Part::bits) == std::ssize(parts)) {
    // Reversing the bytes or the words of some size within a larger one flips bits of a byte's
    // number.
    constexpr std::array kCosts{0, 3, 5, 3, 3, 9, 3, 2, 1, 4, 6, 4, 2, 9, 3, 1};
    for (int flips = 0; flips < size; ++flips) {
      ByteOrder order{counting(static_cast<std::size_t>(size)),
                      kCosts[static_cast<std::size_t>(flips)]};
      for (int& byte : order.bytes) byte ^= flips;
      if (order.cost < 9) orders.push_back(order);
    }
    // A packed struct has its first field highest.
    const std::vector colour{4, 5, 6, 7, 2, 3, 0, 1};
    const std::vector ramp{2, 3, 4, 5, 6, 7, 1, 0};
    for (const std::vector<int>& alpha : {ramp, counting(8), colour}) {
      if (size == 8) orders.push_back({alpha, 4});
      for (int turn = 0; turn < 2 && size == 16; ++turn) {
        ByteOrder order{alpha, 4};
        for (const int byte : colour) order.bytes.push_back(8 + byte);
        std::rotate(order.bytes.begin(), order.bytes.begin() + 8 * turn, order.bytes.end());
        orders.push_back(order);
      }
    }
  }
  if (parts.size() > 1 && parts.size() <= 7) add_field_orders(parts, size, orders);
  std::ranges::stable_sort(orders, {}, &ByteOrder::cost);
  std::vector<ByteOrder> distinct;
  for (const ByteOrder& order : orders) {
    if (std::ranges::count(distinct, order.bytes, &ByteOrder::bytes) == 0)
      distinct.push_back(order);
  }
  return distinct;
}

void set_block(Interface::RequestSide& side, const Signal& block, const ByteOrder& order) {
  std::map<int, Signal::Part> by_start;
  auto byte = order.bytes.begin();
  bool in_order = true;
  for (const Signal::Part& part : block.parts()) {
    for (int more = 0; more < part.bits / 8; ++more)
      in_order = in_order && byte[more] == *byte + more;
    by_start.emplace(*byte, part);
    byte += part.bits / 8;
  }
  side.block = in_order ? Signal() : block;
  side.bytes = in_order ? std::vector<int>() : order.bytes;
  for (const auto& [start, part] : by_start)
    side.block = in_order ? side.block.joined(Signal({part})) : block;
}

}  // namespace texdec::tb
