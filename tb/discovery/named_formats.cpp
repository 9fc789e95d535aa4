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
  return NamedCodes{{{port.name, 1, name->formats, true}}, true};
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
    // Names that the source does not tie to the port may be those of another signal's values.
    const auto agreeing =
        std::ranges::count_if(set.codes, [&](const NamedCode& named) { return agrees(named); });
    if (!set.belongs_to_port && (agreeing < 2 || 2 * agreeing <= std::ssize(set.codes))) return;
    for (const NamedCode& named : set.codes) {
      if (named.value > low_ones(chooser_.bits())) continue;
      if (agrees(named))
        vouch_for(named);
      else
        overrule(named);
    }
  }

 private:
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

  void overrule(const NamedCode& named) {
    const std::uint64_t value = (plainest_ & ~(low_ones(chooser_.bits()) << low_)) | named.value
                                                                                         << low_;
    const Format format = named.formats[0];
    const auto behaviour = std::ranges::find_if(classes_, [&](const CodeClass& codes) {
      return std::ranges::count(codes.values, value) > 0;
    });
    const bool falls_through = behaviour != classes_.end() && !named.is_this_designs &&
                               std::ranges::any_of(behaviour->values, [&](std::uint64_t other) {
                                 return !selects(other, named);
                               });
    const char* obstacle = behaviour == classes_.end() ? "decodes nothing"
                           : falls_through             ? "has no logic of its own"
                           : !can_check(format)        ? "does not fit the ports that were mapped"
                                                       : nullptr;
    const bool second_half = behaviour != classes_.end() && behaviour->second_half;
    for (CodeClass& codes : classes_)
      std::erase_if(codes.values, [&](std::uint64_t other) { return selects(other, named); });
    if (obstacle != nullptr) {
      found_.unchecked[value] =
          fmt::format("{}: the source names it as {}, but {} = {} {}", info(format).name,
                      named.name, chooser_.name(), named.value, obstacle);
      return;
    }
    classes_.push_back({.values = {value}, .format = format, .second_half = second_half});
    found_.vouched.insert(value);
  }

  const Signal& chooser_;
  int low_;
  std::uint64_t plainest_;
  const PortMap& map_;
  std::vector<CodeClass>& classes_;
  NamedFormats& found_;
};

}  // namespace

NamedFormats apply_format_names(const Specimen& specimen, const Selectors& selectors,
                                const PortMap& map, std::vector<CodeClass>& classes) {
  NamedFormats found;
  int low = 0;
  for (const Signal& chooser : selectors.choosers) {
    const Port& port = chooser.parts()[0].port;
    NameBinder binder(chooser, low, selectors.values[0], map, classes, found);
    low += chooser.bits();
    if (chooser.bits() != port.bits) continue;
    if (const auto flag = flag_name(port)) binder.bind(*flag);
    for (const NamedCodes& set : named_codes(specimen.source, port.name)) binder.bind(set);
  }
  std::erase_if(classes, [](const CodeClass& codes) { return codes.values.empty(); });
  return found;
}

}  // namespace texdec::tb
