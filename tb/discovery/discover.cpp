#include "tb/discovery/discover.hpp"

#include <fmt/format.h>

#include "golden/analysis/random.hpp"
#include "tb/discovery/channels.hpp"
#include "tb/discovery/codes.hpp"
#include "tb/discovery/roles.hpp"
#include "tb/discovery/timing.hpp"

namespace texdec::tb {
namespace {

using golden::Format;

constexpr std::uint64_t kPatience = 500;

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

/// The format that the module is named after, or else all.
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
  return named != 0 ? named : model::kAllFormats;
}

/// All that follows from one reading of the small inputs.
class Attempt {
 public:
  Attempt(const Specimen& specimen, Device& device, const Timing& timing, const Signal& block,
          Selectors selectors)
      : found(timing.found),
        specimen_(specimen),
        device_(device),
        selectors_(std::move(selectors)),
        orders_(byte_orders(block)) {
    Interface& interface = found.interface;
    interface.ties = selectors_.ties;
    interface.request.block = block;
    interface.request.part = selectors_.part;
    interface.request.format = selectors_.format();
    const int lanes = 16 / static_cast<int>(timing.beats) >> selectors_.part.bits();
    if (lanes > 0 && find_channels(timing.beats, lanes)) find_formats();
  }

  Discovery found;
  std::optional<FormatFit> fit;

  /// Only if there is a fit.
  Discovery finish() {
    Interface& interface = found.interface;
    const FormatFit& best = fit.value();
    interface.request.format = {};
    interface.result.order = best.order;
    set_block(interface.request, Signal(interface.request.block), best.bytes);
    choose_codes(specimen_, selectors_, best.classes, has_alpha_, found);
    remark_on_layout(best);
    return found;
  }

 private:
  bool find_channels(unsigned beats, int lanes) {
    PortMap raw(specimen_.ports, found.interface);
    raw.beats = beats;
    Asker asker(raw, device_, kPatience);
    const auto ask = [&](const golden::Block& word, std::uint64_t value) {
      return asker.exchange([&](Pins& pins) {
        raw.put_block(word, pins);
        raw.interface.request.format.set(pins, value);
      });
    };
    const std::vector<Port> outputs = ports_left(specimen_.ports, found.interface, false);
    ChannelFit best;
    SolidAnswers chosen{};
    for (const Format format :
         {Format::bc1, Format::bc7, Format::bc6h, Format::bc6hs, Format::bc5, Format::bc5s,
          Format::etc2_rgb, Format::astc_4x4, Format::eac_rg, Format::eac_rgs}) {
      if (best.score > (info(format).is_mobile() ? 0.9 : info(format).ramps > 0 ? 2.01 : 2.5))
        break;
      for_likely_answers(format, outputs, ask, [&](const SolidAnswers& answers) {
        if (ChannelFit channels = fit_channels(outputs, answers, lanes);
            channels.score > best.score + 0.001) {
          best = std::move(channels);
          chosen = answers;
        }
        return best.score > 2.9;
      });
    }
    if (best.groups.empty()) return false;
    std::vector<Pins> varied = chosen.beats;
    golden::Random random(1);
    for (std::size_t number = 0; number < std::max<std::size_t>(96, 2 * selectors_.values.size());
         ++number) {
      if (const auto* answer = ask(golden::block_of(random.bits()),
                                   selectors_.values[number % selectors_.values.size()]))
        varied.push_back(answer->front());
    }
    fit_alpha(outputs, chosen, varied, lanes, best.groups);
    found.interface.result.texels = best.groups;
    return true;
  }

  /// Under each code and byte order with which the design seems to understand them, until
  /// `suffices`.
  template <class Ask, class Suffices>
  void for_likely_answers(Format format, const std::vector<Port>& outputs, Ask ask,
                          Suffices suffices) const {
    const std::vector<Probe> probes = solid_probes(format);
    double most = 0.5;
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
    Asker asker(PortMap(specimen_.ports, found.interface), device_, kPatience);
    has_alpha_ = asker.map().precision.channels[kAlpha].bits > 0;
    // A design for one format is held to the format in its name, even if it comes nearer to
    // another.
    const model::FormatSet named =
        selectors_.choosers.empty() ? formats_by_name(specimen_.top) : model::kAllFormats;
    FormatFit best = fit_formats(asker, selectors_, orders_, named);
    if (best.classes.empty() && named != model::kAllFormats)
      best = fit_formats(asker, selectors_, orders_, model::kAllFormats);
    if (!best.is_clear()) {
      // ASTC's footprints look too much alike to tell their codes apart.
      FormatFit mobile =
          fit_formats(asker, selectors_, orders_,
                      selectors_.choosers.empty() ? model::kEtc | model::kAstc : model::kEtc);
      if (mobile.is_clear()) best = std::move(mobile);
    }
    if (!best.classes.empty()) fit = std::move(best);
  }

  void remark_on_layout(const FormatFit& best) {
    const Interface& interface = found.interface;
    const auto remark = [&](bool applies, const std::string& text) {
      if (applies) found.remarks.push_back(text);
    };
    remark(!best.is_clear(),
           "no usual layout fits well, so the plainest is taken: check the map before you trust "
           "the causes");
    remark(best.bytes.cost >= kUnusualOrder,
           fmt::format("the block's bytes stand in an unusual order: {}",
                       fmt::join(best.bytes.bytes, " ")));
    remark(best.order.columns && !selectors_.names_the_axes,
           "the texels are numbered column by column: if rows were meant, that is a fault");
    remark(best.order.highest_first, "a beat's first texel is its highest");
    const TexelGroup& group = interface.result.texels[0];
    std::string letters;
    for (const TexelGroup::Channel& channel : group.channels)
      letters += kChannelLetters[channel.which];
    const std::string reversed(letters.rbegin(), letters.rend());
    const std::string port = group.port.name();
    remark(!is_usual_order(group),
           fmt::format("the channels of {} stand in an unusual order, {} from the lowest: if that "
                       "is not meant, it is a fault",
                       port, letters));
    remark(letters.size() == 4 && is_usual_order(group) && has_word(port, "rgba argb bgra abgr") &&
               !has_word(port, letters) && !has_word(port, reversed),
           fmt::format("{} holds {} from its lowest bit, which is not what its name says", port,
                       letters));
    remark(letters.find('x') != std::string::npos,
           fmt::format(
               "part of each texel of {} is taken for padding, not for alpha, and is not checked",
               port));
    for (const auto& [signal, value] : interface.ties)
      remark(true, fmt::format("{} is tied to {}", signal.name(), value));
    const std::vector<Port> unread = ports_left(specimen_.ports, interface, false);
    remark(!unread.empty(), "not checked: " + names_of(unread));
  }

  const Specimen& specimen_;
  Device& device_;
  Selectors selectors_;
  std::vector<ByteOrder> orders_;
  bool has_alpha_ = false;
};

Discovery discover_with(const Specimen& specimen, const Signal& block) {
  Interface likeliest;
  const std::optional<Timing> timing = find_timing(specimen, block, likeliest);
  if (!timing) {
    likeliest.request.block = block;
    likeliest.ties.clear();
    const std::string left = names_of(ports_left(specimen.ports, likeliest, true));
    throw Undecided(
        fmt::format("no handshake was found under which {} follows the block on {}{}",
                    names_of(ports_left(specimen.ports, likeliest, false)), block.name(),
                    left.empty() ? "" : "; it is not known what these inputs need: " + left),
        likeliest);
  }
  const auto device = specimen.instantiate(timing->found.interface.clock.name());
  std::unique_ptr<Attempt> best;
  Interface so_far = timing->found.interface;
  so_far.request.block = block;
  so_far.ties.clear();
  for (const Selectors& selectors : selector_candidates(specimen, timing->found.interface, block)) {
    auto attempt = std::make_unique<Attempt>(specimen, *device, *timing, block, selectors);
    if (so_far.result.texels.empty()) so_far.result.texels = attempt->found.interface.result.texels;
    if (!attempt->fit) continue;
    if (attempt->fit->is_clear()) return attempt->finish();
    if (!best || attempt->fit->score > 1.3 * best->fit->score) best = std::move(attempt);
  }
  if (best) return best->finish();
  const std::string left = names_of(ports_left(specimen.ports, so_far, true));
  throw Undecided(
      (so_far.result.texels.empty()
           ? fmt::format("under no usual layout are the texels of a block found on {}",
                         names_of(ports_left(specimen.ports, so_far, false)))
           : fmt::format("{} has the right colours, but in no order of texels that was tried",
                         so_far.result.texels[0].port.name())) +
          (left.empty() ? "" : "; it is not known what these inputs need: " + left),
      so_far);
}

}  // namespace

Discovery discover(const Specimen& specimen) {
  std::exception_ptr first_doubt;
  for (const Signal& block : block_candidates(specimen.ports)) {
    try {
      return discover_with(specimen, block);
    } catch (const Undecided&) {
      if (!first_doubt) first_doubt = std::current_exception();
    }
  }
  if (first_doubt) std::rethrow_exception(first_doubt);
  throw Undecided("no inputs make up a block of 64 or 128 bits: they are " +
                      names_of(ports_left(specimen.ports, {}, true)),
                  {});
}

}  // namespace texdec::tb
