#include "tb/discovery/discover.hpp"

#include <fmt/format.h>

#include "golden/analysis/random.hpp"
#include "tb/discovery/channels.hpp"
#include "tb/discovery/codes.hpp"
#include "tb/discovery/roles.hpp"
#include "tb/discovery/sidebands.hpp"
#include "tb/discovery/stop_watcher.hpp"
#include "tb/discovery/texel_ports.hpp"
#include "tb/discovery/timing.hpp"
#include "tb/discovery/unclaimed_codes.hpp"

namespace texdec::tb {
namespace {

using golden::Format;

std::set<std::string> ports_in(const Interface& interface) {
  const Interface::RequestSide& in = interface.request;
  const Interface::ResultSide& out = interface.result;
  std::vector<Signal> signals{interface.clock, interface.reset, in.valid,  in.ready,
                              in.start,        in.busy,         in.block,  in.format,
                              in.part,         out.valid,       out.ready, out.done};
  for (const TexelGroup& group : out.texels) signals.push_back(group.port);
  std::set<std::string> names;
  for (const Signal& signal : signals) {
    for (const Signal::Part& part : signal.parts()) names.insert(part.port.name);
  }
  return names;
}

/// Those of one direction that the interface gives no part, in the order of their names.
std::vector<Port> ports_left(const Ports& ports, const Interface& interface, bool inputs) {
  const std::set<std::string> used = ports_in(interface);
  std::vector<Port> left;
  std::ranges::copy_if(ports, std::back_inserter(left), [&](const Port& port) {
    return port.is_input == inputs && !used.contains(port.name);
  });
  std::ranges::sort(left,
                    [](const Port& a, const Port& b) { return comes_before(a.name, b.name); });
  return left;
}

std::string names_of(const std::vector<Port>& ports) {
  std::string names;
  for (const Port& port : ports) names += (names.empty() ? "" : ", ") + port.name;
  return names;
}

/// The BCn formats that the module is named after.
model::FormatSet formats_by_name(const std::string& top) {
  const std::vector<std::string> words = name_words(top);
  model::FormatSet named = 0;
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (words[at].size() != 1) continue;
    const int number = words[at][0] - '0';
    if (words[at - 1].ends_with("dxt") && number >= 1 && number <= 5)
      named |= model::kFamilies[static_cast<std::size_t>(number / 2)].codes;
    if (words[at - 1] == "bc" && number >= 1 && number <= 7)
      named |= model::kFamilies[static_cast<std::size_t>(number - 1)].codes;
  }
  return named;
}

/// A layout scores up to 1 for each of red, green and blue. The probes of a format are not needed
/// once an earlier format has scored this much.
double score_that_skips(Format format) {
  // Most of three channels, which BPTC's probes would hardly improve on.
  constexpr double kThreeChannels = 2.5;
  // More than BC5's two channels can score.
  constexpr double kOverTwoChannels = 2.01;
  // ETC2 and ASTC are tried only if BCn has not found even one channel.
  constexpr double kOneChannel = 0.9;
  return info(format).is_mobile() ? kOneChannel
         : info(format).ramps > 0 ? kOverTwoChannels
                                  : kThreeChannels;
}

/// Three channels that are right but for rounding.
constexpr double kPerfectScore = 2.9;
/// A smaller gain is rounding, and must not displace a plainer code or byte order.
constexpr double kLeastGain = 0.001;
/// Among readings of the selectors that all need faults to fit, a less likely one must score this
/// many times as much.
constexpr double kUnlikelyReadingFactor = 1.3;

/// All that follows from one reading of the small inputs.
class Attempt {
 public:
  Attempt(const Dut& dut, Device& device, const Timing& timing, const Signal& block,
          Selectors selectors)
      : found(timing.found),
        dut_(dut),
        device_(device),
        selectors_(std::move(selectors)),
        orders_(byte_orders(block)) {
    Interface& interface = found.interface;
    interface.ties = selectors_.ties;
    interface.request.block = block;
    interface.request.part = selectors_.part;
    interface.request.format = selectors_.format();
    const int lanes = 16 / static_cast<int>(timing.beats) >> selectors_.part.bits();
    if (lanes == 0) return;
    // Junk in a spare channel can make the likeliest layout the wrong one.
    const std::vector<std::vector<TexelGroup>> layouts = find_channels(timing.beats, lanes);
    for (const std::vector<TexelGroup>& layout : layouts) {
      interface.result.texels = layout;
      find_formats();
      if (fit && fit->fits_well()) return;
    }
    if (!layouts.empty()) interface.result.texels = layouts[0];
  }

  Discovery found;
  std::optional<FormatFit> fit;  ///< Empty if the design comes near no format.

  /// Only if the fit is good.
  Discovery finish() {
    Interface& interface = found.interface;
    const FormatFit& best = fit.value();
    interface.request.format = {};
    interface.result.order = best.order;
    set_block(interface.request, Signal(interface.request.block), best.bytes);
    obey_channel_names(interface.result.texels);
    const std::set<std::uint64_t> explained = choose_codes(dut_, selectors_, best, found);
    check_module_name(best);
    drop_unsupported_channels(dut_, interface);
    add_sidebands(dut_, interface);
    found.code_scope.add(audit_unclaimed_codes(dut_, {dut_.ports, interface}, explained));
    note_assumptions(best);
    return found;
  }

 private:
  /// The best layout, and then the best of one or two channels, if that is another.
  std::vector<std::vector<TexelGroup>> find_channels(unsigned beats, int lanes) {
    PortMap raw(dut_.ports, found.interface);
    raw.beats = beats;
    Transactor transactor(raw, device_, kProbeTimeout);
    std::uint64_t last_value = selectors_.values[0];
    const auto ask = [&](const golden::Block& word, std::uint64_t value) {
      // A cache whose tag lacks the format would give the last code's answers.
      if (std::exchange(last_value, value) != value) transactor.reset();
      return transactor.exchange([&](Pins& pins) {
        raw.put_block(word, pins);
        raw.interface.request.format.set(pins, value);
      });
    };
    const std::vector<Port> outputs = ports_left(dut_.ports, found.interface, false);
    std::array<std::pair<ChannelFit, SolidAnswers>, 2> fits{};
    const ChannelFit& best = fits[0].first;
    for (const Format format :
         {Format::bc1, Format::bc7, Format::bc6h, Format::bc6hs, Format::bc5, Format::bc5s,
          Format::etc2_rgb, Format::astc_4x4, Format::eac_rg, Format::eac_rgs}) {
      if (best.score > score_that_skips(format)) break;
      for_likely_answers(format, outputs, ask, [&](const SolidAnswers& answers) {
        const ChannelFit channels = fit_channels(outputs, answers, lanes);
        for (std::size_t rank = 0; rank < (info(format).ramps > 0 ? 2 : 1); ++rank) {
          if (channels.score > fits[rank].first.score + kLeastGain)
            fits[rank] = {channels, answers};
        }
        return best.score > kPerfectScore;
      });
    }
    if (best.groups.empty()) return {};
    // Enough for about a dozen transparent texels of BC1.
    constexpr std::size_t kLeastRandomBlocks = 96;
    std::vector<Pins> random_answers;
    golden::Random random(1);
    for (std::size_t number = 0;
         number < std::max(kLeastRandomBlocks, 2 * selectors_.values.size()); ++number) {
      if (const auto* answer = ask(golden::block_of(random.bits()),
                                   selectors_.values[number % selectors_.values.size()]))
        random_answers.push_back(answer->front());
    }
    std::vector<std::vector<TexelGroup>> layouts;
    for (auto [channels, answers] : fits) {
      if (channels.groups.empty() || (!layouts.empty() && channels.score == best.score)) continue;
      std::vector<Pins> varied = answers.beats;
      varied.insert(varied.end(), random_answers.begin(), random_answers.end());
      fit_alpha(outputs, answers, varied, lanes, channels.groups);
      layouts.push_back(channels.groups);
    }
    return layouts;
  }

  /// Under each code and byte order with which the design seems to understand them, until
  /// `suffices`.
  template <class Ask, class Suffices>
  void for_likely_answers(Format format, const std::vector<Port>& outputs, Ask ask,
                          Suffices suffices) const {
    const std::vector<Probe> probes = solid_probes(format);
    // A channel that agrees at all adds nearly 1, so this asks for one channel.
    constexpr double kLeastAgreement = 0.5;
    double most = kLeastAgreement;
    std::set<golden::Block> tried;
    std::set<std::vector<std::uint64_t>> seen;
    for (const ByteOrder& order : orders_) {
      if (!tried.insert(order.apply(probes[1].block)).second) continue;
      for (const std::uint64_t value : selectors_.values) {
        SolidAnswers answers{format, probes, {}};
        std::vector<std::uint64_t> words;
        for (const Probe& probe : probes) {
          const auto* beats = ask(order.apply(probe.block), value);
          if (beats == nullptr) break;
          answers.beats.push_back(beats->front());
          for (const Port& port : outputs) words.push_back(beats->front()[port.word]);
        }
        if (answers.beats.size() < probes.size() || !seen.insert(words).second) continue;
        const double agreement = top_bit_agreement(outputs, answers);
        if (agreement < most) continue;
        most = agreement;
        if (suffices(answers)) return;
      }
    }
  }

  void find_formats() {
    Transactor transactor(PortMap(dut_.ports, found.interface), device_, kProbeTimeout);
    FormatFit best = fit_formats(transactor, selectors_, orders_, model::kAllFormats);
    // A design for one format is held to the format in its name, even if it comes nearer to
    // another.
    const model::FormatSet named = formats_by_name(dut_.source.top);
    if (named != 0 && best.classes.size() == 1 && best.unknown.empty() &&
        best.classes[0].values.size() == selectors_.values.size()) {
      FormatFit as_named = fit_formats(transactor, selectors_, orders_, named);
      if (as_named.fits_well()) best = std::move(as_named);
    }
    if (!best.is_clear()) {
      // ASTC's footprints look too much alike to tell their codes apart.
      FormatFit mobile =
          fit_formats(transactor, selectors_, orders_,
                      selectors_.choosers.empty() ? model::kEtc | model::kAstc : model::kEtc);
      if (mobile.is_clear()) best = std::move(mobile);
    }
    if (!best.classes.empty()) fit = std::move(best);
  }

  /// A format in the module's name must be in the map, unless a parameter may choose among them.
  void check_module_name(const FormatFit& best) {
    const Interface& interface = found.interface;
    const model::FormatSet named = formats_by_name(dut_.source.top);
    const model::FormatSet mapped = interface.formats().as_format_set();
    if ((named & mapped) != 0 && !interface.request.format) return;
    for (const model::Family& family : model::kFamilies) {
      if ((family.codes & named) == 0 || (family.codes & mapped) != 0) continue;
      const auto format = static_cast<Format>(std::countr_zero(family.codes));
      if (8 * static_cast<int>(info(format).block_bytes) <= interface.request.block.bits()) {
        const auto is_told = [&](const std::string& item) { return item.starts_with(family.name); };
        if (std::ranges::none_of(found.code_scope.unchecked, is_told))
          found.code_scope.unchecked.push_back(fmt::format(
              "{}: the module's name has it, but no request was found to decode it", family.name));
      } else if (best.classes.size() == 1 && best.classes[0].format == Format::bc1 &&
                 !best.classes[0].has_black && (named & mapped) == 0) {
        throw Undecided(fmt::format("it decodes only the colour half of a {} block", family.name),
                        interface);
      }
    }
  }

  void note_assumptions(const FormatFit& best) {
    const Interface& interface = found.interface;
    const auto remark = [&](bool applies, const std::string& text) {
      if (applies) found.scope.assumed.push_back(text);
    };
    // Halves or words in another order than their ports' names give could also be miswired.
    const std::vector<int>& bytes = best.bytes.bytes;
    const bool moves_words =
        orders_[0].cost == 0 && bytes != orders_[0].bytes && bytes[0] < bytes[1];
    remark(best.bytes.cost >= kUnusualOrder || moves_words,
           fmt::format("the block's bytes stand in an unusual order: {}",
                       fmt::join(best.bytes.bytes, " ")));
    remark(best.order.columns && !selectors_.names_the_axes,
           "the texels are numbered column by column: if rows were meant, that is a fault");
    remark(best.order.highest_first, "a beat's first texel is its highest");
    const TexelGroup& group = interface.result.texels[0];
    std::string letters;
    for (const TexelGroup::Channel& channel : group.channels)
      letters += kChannelLetters[channel.which];
    const std::string port = group.port.name();
    for (const Format format : formats_in(interface.formats())) {
      const bool needs_alpha = format == Format::bc2 || format == Format::bc3 ||
                               format == Format::bc7 || format == Format::etc2_rgba;
      if (needs_alpha && letters.find('x') != std::string::npos &&
          letters.find('a') == std::string::npos && interface.result.texels.size() == 1 &&
          channel_word(port).empty())
        found.scope.unchecked.push_back(
            fmt::format("{}: it has alpha, but the bits of {} that could hold that are constant",
                        info(format).name, port));
    }
    remark(!is_usual_order(group),
           fmt::format("the channels of {} stand in an unusual order, {} from the lowest: if that "
                       "is not meant, it is a fault",
                       port, letters));
  }

  const Dut& dut_;
  Device& device_;
  Selectors selectors_;
  std::vector<ByteOrder> orders_;
};

Discovery discover_with(const Dut& dut, const Signal& block) {
  Interface likeliest;
  const std::optional<Timing> timing = find_timing(dut, block, likeliest);
  if (!timing) {
    likeliest.request.block = block;
    likeliest.ties.clear();
    const std::string left = names_of(ports_left(dut.ports, likeliest, true));
    throw Undecided(
        fmt::format("no handshake was found under which {} follows the block on {}{}",
                    names_of(ports_left(dut.ports, likeliest, false)), block.name(),
                    left.empty() ? "" : "; it is not known what these inputs need: " + left),
        likeliest);
  }
  const auto device = dut.instantiate(timing->found.interface.clock.name());
  std::unique_ptr<Attempt> best;
  Interface so_far = timing->found.interface;
  so_far.request.block = block;
  so_far.ties.clear();
  for (const Selectors& selectors : selector_candidates(dut, timing->found.interface, block)) {
    auto attempt = std::make_unique<Attempt>(dut, *device, *timing, block, selectors);
    if (so_far.result.texels.empty()) so_far.result.texels = attempt->found.interface.result.texels;
    if (!attempt->fit) continue;
    if (attempt->fit->is_clear()) return attempt->finish();
    if (attempt->fit->fits_well() &&
        (!best || attempt->fit->score > kUnlikelyReadingFactor * best->fit->score))
      best = std::move(attempt);
  }
  if (best) return best->finish();
  const std::string left = names_of(ports_left(dut.ports, so_far, true));
  throw Undecided(
      (so_far.result.texels.empty()
           ? fmt::format("under no usual layout are the texels of a block found on {}",
                         names_of(ports_left(dut.ports, so_far, false)))
           : fmt::format(
                 "no interpretation of the ports fits well: {} follows the block, but in no "
                 "format and order of texels that was tried",
                 so_far.result.texels[0].port.name())) +
          (left.empty() ? "" : "; it is not known what these inputs need: " + left),
      so_far);
}

Discovery discover_with_any_block(const Dut& dut) {
  std::exception_ptr first_doubt;
  for (const Signal& block : block_candidates(dut.ports)) {
    try {
      return discover_with(dut, block);
    } catch (const Undecided&) {
      if (!first_doubt) first_doubt = std::current_exception();
    }
  }
  if (first_doubt) std::rethrow_exception(first_doubt);
  throw Undecided("no inputs make up a block of 64 or 128 bits: they are " +
                      names_of(ports_left(dut.ports, {}, true)),
                  {});
}

}  // namespace

Discovery discover(const Dut& dut) {
  StopWatcher watcher;
  try {
    return discover_with_any_block(watcher.watch(dut));
  } catch (const Undecided& doubt) {
    if (watcher.first_stop().empty()) throw;
    throw Undecided("the design ended the simulation: " + watcher.first_stop(), doubt.interface);
  }
}

}  // namespace texdec::tb
