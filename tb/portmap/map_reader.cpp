#include <toml++/toml.h>

#include <charconv>
#include <numeric>
#include <set>
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/text_file.hpp"
#include "tb/portmap/map_file.hpp"
#include "tb/portmap/port_names.hpp"

namespace texdec::tb {
namespace {

constexpr bool kInput = true, kOutput = false;

/// Takes a whole number from the front of `text`; -1 if there is none.
int take_number(std::string_view& text) {
  int value = -1;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return value;
}

bool take_letter(std::string_view& text, char letter) {
  if (!text.starts_with(letter)) return false;
  text.remove_prefix(1);
  return true;
}

class MapReader {
 public:
  MapReader(std::string file, const Ports& ports) : file_(std::move(file)), ports_(ports) {}

  PortMap read(const toml::table& root) {
    const toml::node& version = required(root, "version", "the map");
    if (number(version, "version", INT32_MAX) != kMapVersion)
      refuse(version, fmt::format("this texdec reads maps of version {} only", kMapVersion));
    allow(root, "the map", "version clock reset request result tie");
    map_.clock = flag(root, "clock", kInput);
    if (map_.clock && map_.clock.name() != map_.clock.parts()[0].port.name)
      refuse(*root.get("clock"), "the clock is a whole port, and its rising edge counts");
    if (const toml::node* reset = root.get("reset")) read_reset(*reset);
    const toml::table& request = table(required(root, "request", "the map"), "request");
    const toml::table& result = table(required(root, "result", "the map"), "result");
    read_result(result);
    read_request(request);
    if (const toml::node* ties = root.get("tie")) read_ties(table(*ties, "tie"));
    for (const Port& port : ports_) {
      if (port.is_input && !mentioned_.contains(port.name))
        refuse(request,
               fmt::format(
                   "nothing drives the input {0}: give it a part, or write {0} = 0 under [tie]",
                   port.name));
    }
    PortMap map = at(*result.get("texels"), [&] { return PortMap(ports_, map_); });
    check_timing(request, result, map.beats);
    check_footprints(request, map);
    for (const golden::Format format : formats_in(map.formats)) {
      if (map.precision.stored_mask(format) == 0)
        refuse(*result.get("texels"),
               fmt::format("none of these channels is one of {}'s", info(format).name));
    }
    return map;
  }

 private:
  [[noreturn]] void refuse(const toml::node& node, const std::string& problem) const {
    golden::fail("{}:{}: {}", file_, std::max(node.source().begin.line, 1U), problem);
  }

  /// Gives the action's error the node's line.
  template <class Action>
  auto at(const toml::node& node, Action action) const -> decltype(action()) {
    try {
      return action();
    } catch (const golden::Error& error) {
      refuse(node, error.what());
    }
  }

  void allow(const toml::table& keys, const char* what, const std::string& known) const {
    for (const auto& [key, node] : keys) {
      if ((" " + known + " ").find(" " + std::string(key.str()) + " ") == std::string::npos)
        refuse(node, fmt::format("{} has no key '{}': its keys are {}", what, key.str(), known));
    }
  }

  const toml::node& required(const toml::table& keys, const char* key, const char* what) const {
    if (!keys.contains(key)) refuse(keys, fmt::format("{} lacks '{}'", what, key));
    return *keys.get(key);
  }

  const toml::table& table(const toml::node& node, const char* key) const {
    if (!node.is_table()) refuse(node, fmt::format("'{}' must be a table", key));
    return *node.as_table();
  }

  [[nodiscard]] std::string text(const toml::node& node) const {
    if (!node.is_string()) refuse(node, "a text in quotes must stand here");
    return node.as_string()->get();
  }

  [[nodiscard]] std::uint64_t number(const toml::node& node, std::string_view key,
                                     std::uint64_t most) const {
    const std::int64_t value = node.value_exact<std::int64_t>().value_or(-1);
    if (value < 0 || static_cast<std::uint64_t>(value) > most)
      refuse(node, fmt::format("'{}' must be a whole number from 0 to {}", key, most));
    return static_cast<std::uint64_t>(value);
  }

  /// Whether the key is there, and is the second of its two words.
  bool is_second(const toml::table& keys, const char* key, const char* first,
                 const char* second) const {
    const toml::node* node = keys.get(key);
    if (node != nullptr && text(*node) != first && text(*node) != second)
      refuse(*node,
             fmt::format(R"('{}' is "{}" or "{}", not "{}")", key, first, second, text(*node)));
    return node != nullptr && text(*node) == second;
  }

  /// A list's elements, or the node alone.
  static std::vector<const toml::node*> each_of(const toml::node& node) {
    if (!node.is_array()) return {&node};
    std::vector<const toml::node*> nodes;
    for (const toml::node& element : *node.as_array()) nodes.push_back(&element);
    return nodes;
  }

  Signal part(const toml::node& node, std::string_view words, bool is_input) {
    const bool inverted = take_letter(words, '!');
    const std::string name(ports_.find(words) != nullptr ? words
                                                         : words.substr(0, words.find('[')));
    const Port* port = ports_.find(name);
    if (port == nullptr) {
      std::string names;
      for (const Port& each : ports_) names += each.is_input == is_input ? " " + each.name : "";
      refuse(node, fmt::format("the design has no port '{}': its {} are{}", name,
                               is_input ? "inputs" : "outputs", names));
    }
    if (port->is_input != is_input)
      refuse(node, fmt::format("{} is an {}, but an {} must stand here", name,
                               is_input ? "output" : "input", is_input ? "input" : "output"));
    int high = port->bits - 1;
    int low = 0;
    if (std::string_view range = words.substr(name.size()); take_letter(range, '[')) {
      high = take_number(range);
      low = take_letter(range, ':') ? take_number(range) : high;
      if (range != "]" || low < 0 || high < low || high >= port->bits)
        refuse(node, fmt::format("'{}' is no range of bits within {}[{}:0]", words, name,
                                 port->bits - 1));
    }
    for (int bit = low; bit <= high && is_input; ++bit) {
      if (!mentioned_[name].insert(bit).second)
        refuse(node, fmt::format("{} is driven twice", name));
    }
    return Signal({{*port, low, high - low + 1, inverted}});
  }

  Signal signal(const toml::table& keys, const char* key, bool is_input, int most_bits) {
    Signal whole;
    const toml::node* node = keys.get(key);
    if (node == nullptr) return whole;
    for (const toml::node* element : each_of(*node))
      whole = whole.joined(part(*element, text(*element), is_input));
    if (whole.bits() > most_bits || !whole)
      refuse(*node,
             fmt::format("'{}' takes {}{} bit(s), but {} has {}", key, most_bits > 1 ? "1 to " : "",
                         most_bits, whole.name(), whole.bits()));
    return whole;
  }

  Signal flag(const toml::table& keys, const char* key, bool is_input) {
    return signal(keys, key, is_input, 1);
  }

  void read_reset(const toml::node& node) {
    const toml::table* keys = node.as_table();
    const toml::node& port = keys != nullptr ? required(*keys, "port", "reset") : node;
    map_.reset = part(port, text(port), kInput);
    if (map_.reset.bits() != 1) refuse(node, "the reset must be one bit");
    bool low = !text(port).starts_with('!') && sounds_active_low(text(port));
    if (keys != nullptr) {
      allow(*keys, "reset", "port active clocks");
      if (keys->contains("active")) low = is_second(*keys, "active", "high", "low");
      if (const toml::node* clocks = keys->get("clocks"))
        map_.reset_clocks = std::max(static_cast<unsigned>(number(*clocks, "clocks", 1000)), 1U);
    }
    if (low) map_.reset = map_.reset.inverted();
  }

  void read_request(const toml::table& keys) {
    allow(keys, "[request]",
          "valid ready start busy block bytes second_half format texel x y last tag");
    Interface::RequestSide& side = map_.request;
    side.valid = flag(keys, "valid", kInput);
    side.ready = flag(keys, "ready", kOutput);
    side.start = flag(keys, "start", kInput);
    side.busy = flag(keys, "busy", kOutput);
    side.last = flag(keys, "last", kInput);
    side.tag = signal(keys, "tag", kInput, 64);
    if (side.tag.bits() != map_.result.tag.bits())
      refuse(keys, "the request and the result need tags of one width, or none");
    const toml::node& block = required(keys, "block", "[request]");
    side.block = signal(keys, "block", kInput, 128);
    if (side.block.bits() % 64 != 0)
      refuse(block, fmt::format("a block has 64 or 128 bits, but {} has {}", side.block.name(),
                                side.block.bits()));
    if (const toml::node* bytes = keys.get("bytes")) read_bytes(keys, *bytes);
    read_formats(required(keys, "format", "[request]"));
    if (const toml::node* names = keys.get("second_half")) {
      for (const toml::node* name : each_of(*names)) {
        const golden::Format format = format_named(*name, text(*name));
        if (info(format).block_bytes != 8 || side.block.bits() != 128)
          refuse(*name, "only an 8-byte format on a 128-bit port can stand in the second half");
        side.second_half |= 1U << code(format);
      }
    }
    read_position(keys);
  }

  void read_bytes(const toml::table& keys, const toml::node& node) {
    std::vector<int> natural(static_cast<std::size_t>(map_.request.block.bits() / 8));
    std::iota(natural.begin(), natural.end(), 0);
    std::vector<int>& bytes = map_.request.bytes;
    if (!node.is_array()) {
      if (is_second(keys, "bytes", "little-endian", "big-endian"))
        bytes.assign(natural.rbegin(), natural.rend());
      return;
    }
    for (const toml::node* byte : each_of(node))
      bytes.push_back(static_cast<int>(number(*byte, "bytes", 15)));
    if (!std::ranges::is_permutation(bytes, natural))
      refuse(node, fmt::format("'bytes' must hold each of 0 to {} once", natural.back()));
  }

  [[nodiscard]] golden::Format format_named(const toml::node& node, std::string_view name) const {
    return at(node, [&] { return golden::parse_format(name).format; });
  }

  void read_formats(const toml::node& node) {
    Interface::RequestSide& side = map_.request;
    const auto claim = [&](const toml::node& place, std::string_view name, std::uint64_t own_code) {
      const golden::FormatInfo& format = info(format_named(place, name));
      if (8 * static_cast<int>(format.block_bytes) > side.block.bits())
        refuse(place, fmt::format("a {} block has 128 bits, but {} has 64", format.name,
                                  side.block.name()));
      for (const auto& [ours, theirs] : side.codes) {
        if (ours == code(format.format) || theirs == own_code)
          refuse(place, fmt::format("{} and {} are one format, or have one code",
                                    golden::kFormatOfCode[ours].name, name));
      }
      for (const TexelGroup& group : map_.result.texels) {
        for (const TexelGroup::Channel& channel : group.channels) {
          if (format.channel == golden::ChannelType::half &&
              std::cmp_less(channel.which, format.stored_channels()) && channel.bits != 16)
            refuse(place, fmt::format("{}'s half floats need channels of 16 bits",
                                      format.is_astc() ? "HDR ASTC" : "BC6H"));
        }
      }
      side.codes[code(format.format)] = own_code;
    };
    if (!node.is_table()) return claim(node, text(node), 0);
    required(*node.as_table(), "port", "format");
    side.format = signal(*node.as_table(), "port", kInput, 63);
    for (const auto& [key, own_code] : *node.as_table()) {
      if (key != "port")
        claim(own_code, key.str(), number(own_code, key.str(), low_ones(side.format.bits())));
    }
    if (side.codes.empty()) refuse(node, "'format' names no format: add codes such as bc1 = 0");
  }

  /// x alone chooses a column, and y alone a row.
  void read_position(const toml::table& keys) {
    const Signal x = signal(keys, "x", kInput, 4);
    const Signal y = signal(keys, "y", kInput, 4);
    map_.request.part = signal(keys, "texel", kInput, 4);
    if (!x && !y) return;
    const toml::node& node = *keys.get(x ? "x" : "y");
    if (map_.request.part) refuse(node, "give 'texel', or 'x' and 'y', but not both");
    if (x.bits() == 1 || y.bits() == 1)
      refuse(node, "'x' and 'y' have 2 bits each, or up to 4 for ASTC");
    if (y && map_.result.order.columns)
      refuse(node, "'y' chooses a row, so the order cannot be \"columns\"");
    map_.result.order.columns = !y;
    map_.request.part = x.slice(0, 2).joined(y.slice(0, 2));
    map_.request.tile = {x.slice(2, 2), y.slice(2, 2)};
  }

  void check_footprints(const toml::table& request, const PortMap& map) const {
    const auto& [more_x, more_y] = map_.request.tile;
    for (const golden::Format each : formats_in(map.formats)) {
      const golden::FormatInfo& format = info(each);
      if (format.width > 4 && (map.parts() < 16 || tiles_across(format) > 1U << more_x.bits() ||
                               tiles_down(format) > 1U << more_y.bits()))
        refuse(*request.get("format"),
               fmt::format("{} needs 'x' and 'y', with bits enough for {} and {}", format.name,
                           format.width - 1, format.height - 1));
    }
  }

  void read_result(const toml::table& keys) {
    allow(keys, "[result]", "valid ready done latency texels order first error last tag");
    Interface::ResultSide& side = map_.result;
    side.valid = flag(keys, "valid", kOutput);
    side.ready = flag(keys, "ready", kInput);
    side.done = flag(keys, "done", kOutput);
    side.error = flag(keys, "error", kOutput);
    side.last = flag(keys, "last", kOutput);
    side.tag = signal(keys, "tag", kOutput, 64);
    if (const toml::node* latency = keys.get("latency"))
      side.latency = static_cast<unsigned>(number(*latency, "latency", 1000));
    side.order = {is_second(keys, "order", "rows", "columns"),
                  is_second(keys, "first", "lowest", "highest")};
    for (const toml::node* group : each_of(required(keys, "texels", "[result]")))
      read_group(table(*group, "texels"));
  }

  void read_group(const toml::table& keys) {
    allow(keys, "texels", "port count channels");
    required(keys, "port", "texels");
    TexelGroup group{signal(keys, "port", kOutput, 1 << 16)};
    if (const toml::node* count = keys.get("count"))
      group.count = static_cast<int>(number(*count, "count", 16));
    const toml::node& channels = required(keys, "channels", "texels");
    std::istringstream words(text(channels));
    int bits = 0;
    for (std::string word; words >> word;) {
      std::string_view rest = std::string_view(word).substr(1);
      const std::size_t which = kChannelLetters.find(word[0]);
      const int width = take_number(rest);
      const int one = take_letter(rest, '/') ? take_number(rest) : 0;
      if (which > kPadding || !rest.empty() || width < 1 ||
          width > (which == kPadding ? 1024 : 16) || one < 0 || one >> std::min(width, 16) != 0)
        refuse(channels, fmt::format("'{}' is no channel: write r, g, b, a, or x for padding, then "
                                     "1 to 16 bits, as in r5 or r9/256",
                                     word));
      if (which != kPadding &&
          std::ranges::count(group.channels, which, &TexelGroup::Channel::which) > 0)
        refuse(channels, fmt::format("channel {} stands twice", word[0]));
      group.channels.push_back({which, width, static_cast<unsigned>(one)});
      bits += width;
    }
    if (bits * group.count != group.port.bits())
      refuse(channels, fmt::format("{} texel(s) of {} bits are {}, but {} has {}", group.count,
                                   bits, bits * group.count, group.port.name(), group.port.bits()));
    map_.result.texels.push_back(group);
  }

  void read_ties(const toml::table& keys) {
    for (const auto& [key, value] : keys) {
      const Signal port = part(value, key.str(), kInput);
      map_.ties.emplace_back(port, number(value, key.str(), low_ones(port.bits())));
    }
  }

  void check_timing(const toml::table& request, const toml::table& result, unsigned beats) const {
    const auto forbid = [&](const toml::table& keys, const char* key, bool wrong, const char* why) {
      if (keys.contains(key) && wrong) refuse(*keys.get(key), fmt::format("'{}' {}", key, why));
    };
    const Interface::RequestSide& in = map_.request;
    const Interface::ResultSide& out = map_.result;
    forbid(request, "start", bool(in.valid), "and 'valid' are two protocols: give one");
    forbid(request, "start", !map_.clock, "needs a clock");
    forbid(request, "ready", !in.valid, "needs 'valid'; with 'start', write busy = \"!port\"");
    forbid(request, "busy", !in.start, "needs 'start'; with 'valid', write ready = \"!port\"");
    forbid(result, "valid", !in.valid && !in.start, "needs the request's 'valid' or 'start'");
    forbid(result, "ready", !out.valid, "needs the result's 'valid'");
    forbid(result, "done", out.valid || !in.start || beats > 1,
           "is for one beat after 'start', with no 'valid'");
    forbid(result, "latency", out.valid || out.done,
           "is for a result with neither 'valid' nor 'done'");
    forbid(result, "latency", !map_.clock && out.latency > 0, "needs a clock");
    forbid(result, "texels", beats > 1 && !in.start && !(in.ready && out.valid),
           "is only part of a block: give the request's 'texel', or 'start' or 'ready' for a "
           "result in several beats");
    if (map_.clock && !out.valid && !out.done && !result.contains("latency"))
      refuse(result, "[result] needs 'valid', 'done' or 'latency'");
  }

  std::string file_;
  const Ports& ports_;
  Interface map_;
  std::map<std::string, std::set<int>> mentioned_;  ///< The bits of each input that are driven.
};

}  // namespace

PortMap parse_map(const std::string& text, const std::string& file, const Ports& ports) {
  try {
    return MapReader(file, ports).read(toml::parse(text));
  } catch (const toml::parse_error& error) {
    golden::fail("{}:{}: this is not TOML: {}", file, error.source().begin.line,
                 error.description());
  }
}

PortMap read_map(const std::filesystem::path& file, const Ports& ports) {
  return parse_map(golden::read_text_file(file), file.string(), ports);
}

}  // namespace texdec::tb
