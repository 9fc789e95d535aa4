#include "tb/discovery/named_formats.hpp"

#include <fmt/core.h>

#include "tb/portmap/port_names.hpp"

namespace texdec::tb {
namespace {

using golden::Format;

/// A one-bit port such as is_dxt5 names the format of its active level.
std::optional<NamedCodes> flag_name(const Port& port) {
  const auto name = parse_format_name(port.name);
  if (port.bits != 1 || !name ||
      !std::ranges::all_of(name_words(name->prefix), [](const std::string& word) {
        return has_word(word, "i in is use sel select en enable mode fmt format tex req s cfg");
      }))
    return std::nullopt;
  return NamedCodes{{{port.name, 1, name->formats, true, name->may_convert}}, true};
}

/// The names of one selector, whose bits start at `low` in the values of all selectors.
class NameBinder {
 public:
  NameBinder(const Signal& chooser, int low, std::uint64_t plainest, const PortMap& map,
             std::vector<CodeClass>& classes, NamedFormats& found)
      : chooser_(chooser),
        low_(low),
        plainest_(plainest),
        map_(map),
        classes_(classes),
        found_(found) {}

  void bind(const NamedCodes& set) {
    std::vector<NamedCode> disagreeing;
    std::ptrdiff_t agreeing = 0;
    for (const NamedCode& named : set.codes) {
      if (agrees(named))
        ++agreeing;
      else if (named.value <= low_ones(chooser_.bits()))
        disagreeing.push_back(named);
    }
    // Names that the source does not tie to the port may be those of another signal's values.
    if (!set.belongs_to_port && (agreeing < 2 || 2 * agreeing <= std::ssize(set.codes))) {
      if (set.may_belong_to_port && agreeing > 0)
        std::ranges::for_each(disagreeing, [&](const NamedCode& named) { doubt(named); });
      return;
    }
    for (const NamedCode& named : set.codes) {
      if (!named.may_convert) vouch_for(named);
    }
    // One format that falls through is a slip, but several are a decoder for part of a package.
    const bool has_subset = std::ranges::count_if(disagreeing, [&](const NamedCode& named) {
                              return falls_through(named);
                            }) > 1;
    std::vector<bool> is_excused;
    is_excused.reserve(disagreeing.size());
    for (const NamedCode& named : disagreeing)
      is_excused.push_back(has_subset && falls_through(named));
    for (std::size_t number = 0; number < disagreeing.size(); ++number)
      overrule(disagreeing[number], is_excused[number]);
  }

 private:
  /// With the other selectors at their plainest.
  [[nodiscard]] std::uint64_t value_of(const NamedCode& named) const {
    const std::uint64_t others = plainest_ & ~(low_ones(chooser_.bits()) << low_);
    return others | (named.value << low_);
  }

  /// Null if the design decodes nothing under that code.
  [[nodiscard]] const CodeClass* behaviour_of(const NamedCode& named) const {
    const auto found = std::ranges::find_if(classes_, [&](const CodeClass& codes) {
      return std::ranges::count(codes.values, value_of(named)) > 0;
    });
    return found == classes_.end() ? nullptr : &*found;
  }

  [[nodiscard]] bool falls_through(const NamedCode& named) const {
    const CodeClass* behaviour = behaviour_of(named);
    return behaviour != nullptr && !named.is_this_designs &&
           std::ranges::any_of(behaviour->values,
                               [&](std::uint64_t other) { return !selects(other, named); });
  }

  void note_unchecked(const NamedCode& named, const std::string& obstacle) {
    found_.unchecked[value_of(named)] =
        fmt::format("{}: the source names it as {}, but {} = {} {}", info(named.formats[0]).name,
                    named.name, chooser_.name(), named.value, obstacle);
  }

  void doubt(const NamedCode& named) {
    note_unchecked(named,
                   "does not decode it; that is a fault if the name is one of this port's codes");
  }

  [[nodiscard]] bool selects(std::uint64_t value, const NamedCode& named) const {
    return (value >> low_ & low_ones(chooser_.bits())) == named.value;
  }

  [[nodiscard]] static bool is_named(const CodeClass& codes, const NamedCode& named) {
    return std::ranges::count(named.formats, codes.format) > 0;
  }

  [[nodiscard]] bool agrees(const NamedCode& named) const {
    return std::ranges::any_of(classes_, [&](const CodeClass& codes) {
      return is_named(codes, named) && std::ranges::any_of(codes.values, [&](std::uint64_t value) {
               return selects(value, named);
             });
    });
  }

  void vouch_for(const NamedCode& named) {
    for (const CodeClass& codes : classes_) {
      for (const std::uint64_t value : codes.values) {
        if (is_named(codes, named) && selects(value, named)) found_.vouched.insert(value);
      }
    }
  }

  /// The byte order that was found for BCn says nothing of ETC2's, and the other way round.
  [[nodiscard]] bool can_check(Format format) const {
    const golden::FormatInfo& layout = info(format);
    return 8 * static_cast<int>(layout.block_bytes) <= map_.interface.request.block.bits() &&
           map_.precision.stored_mask(format) != 0 &&
           (layout.channel != golden::ChannelType::half || map_.precision.channels[0].bits == 16) &&
           std::ranges::any_of(classes_, [&](const CodeClass& codes) {
             return codes.format && info(*codes.format).is_mobile() == layout.is_mobile();
           });
  }

  void overrule(const NamedCode& named, bool is_excused) {
    const Format format = named.formats[0];
    const CodeClass* behaviour = behaviour_of(named);
    // Results that fit no format may be the converted colours.
    if (named.may_convert && behaviour != nullptr && !behaviour->fits_well) return;
    const char* obstacle = behaviour == nullptr ? "decodes nothing"
                           : is_excused         ? "has no logic of its own"
                           : !can_check(format) ? "does not fit the ports that were mapped"
                                                : nullptr;
    const bool second_half = behaviour != nullptr && behaviour->second_half;
    for (CodeClass& codes : classes_)
      std::erase_if(codes.values, [&](std::uint64_t other) { return selects(other, named); });
    if (obstacle != nullptr) return note_unchecked(named, obstacle);
    classes_.push_back({.values = {value_of(named)}, .format = format, .second_half = second_half});
    found_.vouched.insert(value_of(named));
    found_.overruled.insert(value_of(named));
  }

  const Signal& chooser_;
  int low_;
  std::uint64_t plainest_;
  const PortMap& map_;
  std::vector<CodeClass>& classes_;
  NamedFormats& found_;
};

}  // namespace

NamedFormats apply_format_names(const Dut& dut, const Selectors& selectors, const PortMap& map,
                                std::vector<CodeClass>& classes) {
  NamedFormats found;
  int low = 0;
  for (const Signal& chooser : selectors.choosers) {
    const Port& port = chooser.parts()[0].port;
    NameBinder binder(chooser, low, selectors.values[0], map, classes, found);
    low += chooser.bits();
    if (chooser.bits() != port.bits) continue;
    if (const auto flag = flag_name(port)) binder.bind(*flag);
    for (const NamedCodes& set : named_codes(dut.source, port.name)) binder.bind(set);
  }
  std::erase_if(classes, [](const CodeClass& codes) { return codes.values.empty(); });
  return found;
}

}  // namespace texdec::tb
