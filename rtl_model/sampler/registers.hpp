// The AXI4-Lite port: descriptors, invalidation and counters, one access at a time.
#pragma once

#include "hls/ram.hpp"
#include "sampler/messages.hpp"

namespace texdec::model {

template <class D>
struct LiteInputs {
  Bit<D> awvalid, wvalid, bready, arvalid, rready;
  UInt<D, registers::kAddressBits> awaddr, araddr;
  UInt<D, 32> wdata;
  UInt<D, 4> wstrb;
};

template <class D>
struct LiteOutputs {
  Bit<D> takes_write, bvalid, arready, rvalid;
  UInt<D, 2> response;
  UInt<D, 32> rdata;
};

/// What happens in this clock, for the counters.
template <class D>
struct SamplerEvents {
  Bit<D> takes_request, gives_result, misses, stalls;
};

/// An access to a descriptor holds new requests back, and waits until the earlier ones have left.
/// So a sample sees one descriptor from start to end, and none has to travel with it.
template <class D>
class Registers {
 public:
  Registers() {
    for (const std::string_view name : registers::kDescriptorWords)
      words_.emplace_back(std::string(name), 4, RamKind::distributed);
  }

  [[nodiscard]] LiteOutputs<D> outputs() const {
    const Bit<D> taking = is<kTaking>(state_.q());
    const Bit<D> responding = is<kResponding>(state_.q());
    return {wire("takes_write", taking & writes_.q()),
            wire("bvalid", responding & writes_.q()),
            wire("arready", taking & ~writes_.q()),
            wire("rvalid", responding & ~writes_.q()),
            concat(unknown_.q(), Bit<D>{}),
            data_.q()};
  }
  [[nodiscard]] Bit<D> paused() const { return paused_.q(); }
  [[nodiscard]] UInt<D, 4> slot() const { return slice<4>(address_.q(), 5); }
  [[nodiscard]] Bit<D> changes_descriptor() const {
    return wire("changes_descriptor", is<kStoring>(state_.q()) & is_descriptor());
  }
  [[nodiscard]] Bit<D> invalidates() const {
    return wire("invalidates", writes_global(registers::kInvalidate));
  }

  /// The request's descriptor, or while paused that of the access.
  [[nodiscard]] Descriptor<D> descriptor(UInt<D, 4> requested) const {
    const auto chosen = wire("chosen_slot", select(paused(), slot(), requested));
    Descriptor<D> found;
    for (std::size_t number = 0; number < words_.size(); ++number) {
      const Scope<D> scope(registers::kDescriptorWords[number].data());
      found.word[number] = words_[number].read("word", chosen);
    }
    return found;
  }
  [[nodiscard]] UInt<D, 64> border(UInt<D, 4> of_slot) const {
    const auto red_green = words_[registers::kBorderR.word].read("border_low", of_slot);
    return concat(words_[registers::kBorderB.word].read("border_high", of_slot), red_green);
  }

  void clock(Bit<D> reset_n, const LiteInputs<D>& bus, const Descriptor<D>& addressed,
             UInt<D, 16> sound, Bit<D> measured, const SamplerEvents<D>& events) {
    const auto state = state_.q();
    const Bit<D> clearing = wire("clearing", is<kClearing>(state));
    const Bit<D> write_asked = wire("write_asked", bus.awvalid & bus.wvalid);
    const Bit<D> begins = wire("begins", is<kIdle>(state) & (write_asked | bus.arvalid));
    // If both wait, they take turns.
    const Bit<D> will_write = wire("will_write", write_asked & ~(bus.arvalid & writes_.q()));
    const auto asked = wire("asked", select(will_write, bus.awaddr, bus.araddr));
    const auto next = wire("next_state", next_state(bus, begins, measured));

    const Bit<D> unknown =
        select(is_descriptor(), is<7>(word()),
               ~(slice<7>(address_.q(), 2) < literal<D, registers::kGlobalWords.size()>()));
    const auto current = zero_unless(
        ~unknown, select(is_descriptor(), descriptor_word(addressed), global_word(sound)));
    store(clearing);
    count(reset_n, events);
    data_.load(reset_n, is<kTaking>(state), merged(bus));
    current_.load(current);
    unknown_.load(unknown);
    paused_.load(reset_n, select(begins, top<1>(asked),
                                 paused() & ~is<kIdle>(next) & ~is<kResponding>(next)));
    address_.load(reset_n, begins | clearing,
                  select(clearing, deposit(address_.q(), 5, increment(slot()), 0, 4), asked));
    writes_.load(reset_n, begins, will_write);
    state_.load(reset_n, next);
  }

 private:
  enum State : std::uint8_t {
    kClearing,
    kIdle,
    kWaiting,
    kTaking,
    kStoring,
    kMeasuring,
    kResponding
  };

  [[nodiscard]] Bit<D> is_descriptor() const { return top<1>(address_.q()); }
  [[nodiscard]] UInt<D, 3> word() const { return slice<3>(address_.q(), 2); }
  [[nodiscard]] Bit<D> writes_global(unsigned number) const {
    return is<kStoring>(state_.q()) & (top<8>(address_.q()) == UInt<D, 8>::of(number));
  }

  [[nodiscard]] UInt<D, 3> next_state(const LiteInputs<D>& bus, Bit<D> begins,
                                      Bit<D> measured) const {
    const auto go = [](Bit<D> condition, State if_set, State if_clear) {
      return select(condition, UInt<D, 3>::of(if_set), UInt<D, 3>::of(if_clear));
    };
    const Bit<D> drained = wire("drained", taken_.q() == given_.q());
    const std::array by_state{go(is<15>(slot()), kIdle, kClearing),
                              go(begins, kWaiting, kIdle),
                              go(drained | ~is_descriptor(), kTaking, kWaiting),
                              go(writes_.q(), kStoring, kResponding),
                              go(is_descriptor(), kMeasuring, kResponding),
                              go(measured, kResponding, kMeasuring),
                              go(select(writes_.q(), bus.bready, bus.rready), kIdle, kResponding)};
    return choose(state_.q(), [&](int number) {
      return by_state[static_cast<std::size_t>(std::min(number, 6))];
    });
  }

  [[nodiscard]] UInt<D, 32> descriptor_word(const Descriptor<D>& addressed) const {
    return choose(word(), [&](int number) {
      return addressed.word[static_cast<std::size_t>(std::min(number, 6))];
    });
  }

  [[nodiscard]] UInt<D, 32> global_word(UInt<D, 16> sound) const {
    const std::array words{UInt<D, 32>::of(registers::kIdentity),
                           UInt<D, 32>{},
                           counters_[0].q(),
                           counters_[1].q(),
                           counters_[2].q(),
                           extend<32>(sound)};
    return choose(word(), [&](int number) {
      return words[static_cast<std::size_t>(number < 6 ? number : number - 2)];
    });
  }

  /// The word as it is, with the bytes that a write changes.
  [[nodiscard]] UInt<D, 32> merged(const LiteInputs<D>& bus) const {
    const auto byte = [&](int number) {
      return select(writes_.q() & bit(bus.wstrb, number), slice<8>(bus.wdata, 8 * number),
                    slice<8>(current_.q(), 8 * number));
    };
    return concat(byte(3), byte(2), byte(1), byte(0));
  }

  /// A reset leaves zeros in `data_`, and then writes them to every slot.
  void store(Bit<D> clearing) {
    for (std::size_t number = 0; number < words_.size(); ++number) {
      words_[number].write(clearing | (changes_descriptor() & (word() == UInt<D, 3>::of(number))),
                           slot(), data_.q() & UInt<D, 32>::of(registers::stored_bits(number)));
    }
  }

  void count(Bit<D> reset_n, const SamplerEvents<D>& events) {
    for (std::size_t number = 0; number < 3; ++number) {
      const Scope<D> scope("counter", static_cast<int>(number));
      const Bit<D> kept = wire(
          "kept", reset_n & ~writes_global(registers::kSamples + static_cast<unsigned>(number)));
      counters_[number].load(kept, bit(events_.q(), static_cast<int>(number)),
                             increment(counters_[number].q()));
    }
    given_.load(reset_n, low<1>(events_.q()), increment(given_.q()));
    taken_.load(reset_n, events.takes_request, increment(taken_.q()));
    events_.load(reset_n, concat(events.stalls, events.misses, events.gives_result));
  }

  std::vector<Ram<D, UInt<D, 32>>> words_;
  ResetRegister<D, 3> state_{"state", kClearing}, events_{"events"};
  ResetRegister<D, registers::kAddressBits> address_{"address"};
  ResetRegister<D, 1> writes_{"writes"}, paused_{"paused", 1};
  ResetRegister<D, 32> data_{"data"};
  Register<D, UInt<D, 32>> current_{"current"};
  Register<D, Bit<D>> unknown_{"unknown"};
  ResetRegister<D, 9> taken_{"taken"}, given_{"given"};  ///< The sampler holds fewer than 512.
  std::array<ResetRegister<D, 32>, 3> counters_{ResetRegister<D, 32>("samples"),
                                                ResetRegister<D, 32>("misses"),
                                                ResetRegister<D, 32>("stalls")};
};

}  // namespace texdec::model
