// The monitor that compares the RTL with the C++ model on every cycle.
#pragma once

#include <utility>

#include "tb/protocols/stream.hpp"

namespace texdec::tb {

/// Compares a design with its model, from the first reset on: handshakes on every cycle, and a
/// channel's payload whenever it is valid.
class LockStepMonitor final : public Monitor {
 public:
  /// Payloads are compared only while `is_correct` holds, since a scoreboard says more of a wrong
  /// one.
  LockStepMonitor(std::vector<Signal> always, std::vector<Stream> streams, const Pins& model,
                  std::function<bool()> is_correct, ErrorCallback on_error)
      : always_(std::move(always)),
        streams_(std::move(streams)),
        differences_(streams_.size()),
        model_(model),
        is_correct_(std::move(is_correct)),
        on_error_(std::move(on_error)) {}

  void observe(const Pins& pins) override {
    std::uint64_t differing = 0;
    for (const auto& [word, mask] : compared_) differing |= (pins[word] ^ model_[word]) & mask;
    if (differing != 0 || needs_a_look_) look_closely(pins);
  }

 private:
  void find_compared_words() {
    Pins zeros(model_.size());
    Pins ones(model_.size());
    const auto add = [&](const Signal& signal) {
      signal.set(zeros, 0);
      signal.set(ones, ~std::uint64_t{0});
    };
    std::ranges::for_each(always_, add);
    for (const Stream& stream : streams_) std::ranges::for_each(stream.payload, add);
    for (std::size_t word = 0; word < model_.size(); ++word) {
      if (zeros[word] != ones[word]) compared_.emplace_back(word, zeros[word] ^ ones[word]);
    }
  }

  [[gnu::noinline]] void look_closely(const Pins& pins) {
    // The model has no pins before the first cycle.
    if (std::exchange(is_first_cycle_, false)) return find_compared_words();
    for (const Signal& signal : always_) {
      if (signal.differs(pins, model_)) return diverge(signal);
    }
    for (std::size_t number = 0; number < streams_.size(); ++number) {
      const Stream& stream = streams_[number];
      const bool valid = stream.valid.is_high(pins);
      if (valid && differences_[number] == nullptr)
        differences_[number] = stream.difference(pins, model_);
      // A payload is judged when it leaves, after the scoreboard has seen it.
      if (differences_[number] == nullptr || (valid && !stream.ready.is_high(pins))) continue;
      const Signal* difference = std::exchange(differences_[number], nullptr);
      if (is_correct_()) diverge(*difference);
    }
    needs_a_look_ =
        std::ranges::any_of(differences_, [](const Signal* one) { return one != nullptr; });
  }

  void diverge(const Signal& signal) const {
    on_error_("DIVERGED", "the RTL and the model differ on " + signal.parts()[0].port.name);
  }

  std::vector<Signal> always_;
  std::vector<Stream> streams_;
  std::vector<const Signal*> differences_;
  const Pins& model_;
  std::function<bool()> is_correct_;
  ErrorCallback on_error_;
  std::vector<std::pair<std::size_t, std::uint64_t>> compared_;  ///< Words of the pins, and masks.
  bool is_first_cycle_ = true, needs_a_look_ = true;
};

}  // namespace texdec::tb
