#include "tb/discovery/handshakes.hpp"

#include "tb/discovery/format_names.hpp"
#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

enum class Role : std::uint8_t { reset, offer, accepted, given, taken };

constexpr int kGuess = 4, kUnused = 5, kNever = 100;

/// What the name says against the port having this role, at this polarity.
int role_cost(const std::string& name, Role role, bool inverted) {
  using namespace words;
  const auto is = [&](std::string_view list) { return has_word(name, list); };
  const bool low = sounds_active_low(name);
  const int against = inverted != low ? 3 : 0;
  const bool resets = is(kReset);
  const bool readies = is(kReady) || is(kStall) || is(kBusy);
  const bool offers = !readies && (is(kValid) || is(kStart) || is(kDone));
  const bool chooses = is(kFormat) || is(kOption) || parse_format_name(name);
  if (chooses && !resets && !readies && !offers) return kNever;
  switch (role) {
    case Role::reset:
      if (resets) return against;
      return readies || offers || is(kEnable) ? kNever : (is(kClear) ? 2 : kGuess) + against / 3;
    case Role::offer:
    case Role::given:
      if (offers) return (is(kValid) ? 0 : 1) + against;
      if (role == Role::given && readies)
        return is(kStall) ? kNever : 3 + (inverted != is(kBusy) ? kNever : 0);
      return resets || readies || is(kSideband) || is(kFormat)
                 ? kNever
                 : (is(kEnable) || is("req v we wr push") ? 2 : kGuess) + against;
    case Role::accepted:
    case Role::taken:
      if (readies) return inverted != (low == is(kReady)) ? kNever : 0;
      return resets || offers || is(kEnable) || is(kSideband) || is(kFormat) || is(words::kAlpha) ||
                     is(kTransparent)
                 ? kNever
                 : (is(kAccept) ? 1 : kGuess) + against / 3;
  }
  return kNever;
}

int unused_cost(const std::string& name) {
  using namespace words;
  if (has_word(name, kReset) || has_word(name, kValid) || has_word(name, kStart)) return 12;
  if (has_word(name, kReady) || has_word(name, kStall) || has_word(name, kBusy)) return 8;
  return kUnused;
}

struct Choice {
  const Port* port = nullptr;
  bool inverted = false;
  int cost = 0;  ///< Less what leaving the port unused would cost.

  [[nodiscard]] Signal signal() const {
    if (port == nullptr) return {};
    return inverted ? Signal(*port).inverted() : Signal(*port);
  }
};

std::vector<Choice> choices_for(Role role, const std::vector<const Port*>& ports,
                                std::string_view insisting) {
  std::vector<Choice> choices;
  if (std::ranges::none_of(ports,
                           [&](const Port* port) { return has_word(port->name, insisting); }))
    choices.emplace_back();
  const bool is_open = !choices.empty();
  for (const Port* port : ports) {
    for (const bool inverted : {false, true}) {
      const int cost = role_cost(port->name, role, inverted);
      if (cost < (is_open ? kNever : kGuess))
        choices.push_back({port, inverted, cost - unused_cost(port->name)});
    }
  }
  if (choices.empty()) choices.emplace_back();
  std::ranges::stable_sort(choices, {}, &Choice::cost);
  choices.resize(std::min<std::size_t>(choices.size(), 13));
  return choices;
}

struct Cast {
  std::array<Choice, 5> choices;  ///< By Role.
  bool pulse, done;
  unsigned flipped;  ///< A bit for each tie that is not at the level that its name suggests.
  int cost;
};

void add_casts(const std::array<Choice, 5>& choices, std::size_t inputs, bool clocked,
               std::vector<Cast>& casts) {
  const auto& [reset, offer, accepted, given, taken] = choices;
  const auto same = [](const Choice& a, const Choice& b) {
    return a.port != nullptr && a.port == b.port;
  };
  if (same(reset, offer) || same(reset, accepted) || same(offer, accepted)) return;
  if ((offer.port == nullptr && (given.port != nullptr || taken.port != nullptr)) ||
      (accepted.port != nullptr && given.port == nullptr))
    return;
  if (!clocked && reset.port != nullptr && !has_word(reset.port->name, words::kReset)) return;
  // Nothing else can show that an input is a valid, and not a mode.
  if (offer.port != nullptr && given.port == nullptr && taken.port == nullptr &&
      role_cost(offer.port->name, Role::offer, false) >= kGuess &&
      role_cost(offer.port->name, Role::offer, true) >= kGuess)
    return;
  // With no clock, only a name can tell a valid from a clock.
  if (!clocked && offer.port != nullptr && !has_word(offer.port->name, words::kValid)) return;
  int cost = same(given, taken) ? unused_cost(given.port->name) : 0;
  for (const Choice& choice : choices) {
    cost += choice.cost;
    inputs -= choice.port != nullptr && choice.port->is_input ? 1 : 0;
  }
  const bool sounds_pulsed = (offer.port != nullptr && has_word(offer.port->name, words::kStart)) ||
                             (taken.port != nullptr && has_word(taken.port->name, words::kBusy));
  for (const auto& [pulse, done] : {std::pair{false, false}, {true, false}, {true, true}}) {
    if ((pulse && (offer.port == nullptr || !clocked)) ||
        (done && (given.port == nullptr || accepted.port != nullptr)) ||
        (same(given, taken) && (!done || given.inverted != taken.inverted)))
      continue;
    for (unsigned flipped = 0; flipped < 1U << std::min<std::size_t>(inputs, 6); ++flipped) {
      if (std::popcount(flipped) <= 2)
        casts.push_back(
            {choices, pulse, done, flipped,
             cost + (pulse != sounds_pulsed ? 1 : 0) + (done ? 1 : 0) + std::popcount(flipped)});
    }
  }
}

}  // namespace

Interface HandshakeGuess::interface(const Signal& clock) const {
  Interface found;
  found.clock = clock;
  found.reset = reset;
  found.ties = ties;
  (pulse ? found.request.start : found.request.valid) = offer;
  (pulse ? found.request.busy : found.request.ready) = pulse ? taken.inverted() : taken;
  (done ? found.result.done : found.result.valid) = given;
  found.result.ready = accepted;
  return found;
}

Doubts::Doubts(const HandshakeGuess& guess) {
  const auto is_guess = [](const Signal& signal, Role role) {
    return signal && role_cost(signal.parts()[0].port.name, role, signal.parts()[0].inverted) >= 2;
  };
  reset = is_guess(guess.reset, Role::reset);
  offer = is_guess(guess.offer, Role::offer);
  taken = is_guess(guess.taken, Role::taken);
  given = is_guess(guess.given, Role::given);
  accepted = is_guess(guess.accepted, Role::accepted);
}

std::vector<HandshakeGuess> guess_handshakes(const Ports& ports, const Signal& clock) {
  std::vector<const Port*> inputs;
  std::vector<const Port*> outputs;
  for (const Port& port : ports) {
    if (port.bits == 1 && port.name != clock.name())
      (port.is_input ? inputs : outputs).push_back(&port);
  }
  const std::array options{choices_for(Role::reset, inputs, words::kReset),
                           choices_for(Role::offer, inputs, ""),
                           choices_for(Role::accepted, inputs, words::kReady),
                           choices_for(Role::given, outputs, words::kValid),
                           choices_for(Role::taken, outputs, "tready")};
  std::vector<Cast> casts;
  for (std::array<std::size_t, 5> at{}; at[4] < options[4].size();) {
    add_casts({options[0][at[0]], options[1][at[1]], options[2][at[2]], options[3][at[3]],
               options[4][at[4]]},
              inputs.size(), bool(clock), casts);
    for (std::size_t role = 0; ++at[role] == options[role].size() && role < 4; ++role) at[role] = 0;
  }
  std::ranges::stable_sort(casts, {}, &Cast::cost);
  constexpr std::size_t kMostGuesses = 20000;
  casts.resize(std::min(casts.size(), kMostGuesses));

  std::vector<HandshakeGuess> guesses;
  for (const auto& [choices, pulse, done, flipped, cost] : casts) {
    HandshakeGuess guess{choices[0].signal(),
                         choices[1].signal(),
                         choices[4].signal(),
                         choices[3].signal(),
                         choices[2].signal(),
                         pulse,
                         done,
                         {},
                         cost};
    for (const Port* port : inputs) {
      if (std::ranges::count(choices, port, &Choice::port) > 0) continue;
      const bool enables = has_word(port->name, words::kEnable) ||
                           has_word(port->name, words::kValid) ||
                           has_word(port->name, words::kReady);
      const bool is_flipped = guess.ties.size() < 6 && (flipped >> guess.ties.size() & 1) != 0;
      guess.ties.emplace_back(Signal(*port),
                              (enables != sounds_active_low(port->name)) != is_flipped ? 1 : 0);
    }
    guesses.push_back(std::move(guess));
  }
  return guesses;
}

}  // namespace texdec::tb
