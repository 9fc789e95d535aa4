// The texture unit. docs/sampler-theory.md has its block diagram.
#pragma once

#include "hls/submodule.hpp"
#include "sampler/addresser.hpp"
#include "sampler/block_store.hpp"
#include "sampler/decoders.hpp"
#include "sampler/filter.hpp"
#include "sampler/planner.hpp"
#include "sampler/registers.hpp"

namespace texdec::model {

template <class D>
struct SamplerInputs {
  Bit<D> reset_n, request_valid, result_ready;
  SampleRequest<D> request;
  LiteInputs<D> lite;
  MemoryInputs<D> memory;
};

template <class D>
struct SamplerOutputs {
  Bit<D> request_ready, result_valid;
  SampleResult<D> result;
  LiteOutputs<D> lite;
  MemoryOutputs<D> memory;
};

template <class D>
class Sampler {
 public:
  explicit Sampler(const SamplerShape& shape)
      : registers_("registers"),
        surveyor_("surveyor", shape),
        planner_("planner", shape),
        addresser_("addresser", shape),
        tags_("tags", shape),
        waiting_("waiting", shape),
        reader_("reader", shape),
        store_("store", shape),
        decoders_("decoders", shape),
        filter_("filter", shape) {}

  /// They come from registers alone.
  [[nodiscard]] SamplerOutputs<D> outputs() const {
    return {request_ready(), filter_->valid(), filter_->result(), registers_->outputs(),
            reader_->outputs()};
  }

  /// One rising edge. First all that flows against the stream is read; then each part is clocked
  /// before the part that feeds it changes.
  void clock(const SamplerInputs<D>& in) {
    const Bit<D> reset_n = in.reset_n;
    const Bit<D> back_moves = filter_->advance();
    const Bit<D> tags_move = waiting_->ready();
    const Bit<D> front_moves = tags_->ready(tags_move);
    const Bit<D> reader_ready = reader_->ready();
    const Bit<D> asks = waiting_->asks();
    const Bit<D> ready = request_ready();
    const Bit<D> has_result = filter_->valid();
    const Bit<D> has_tap = waiting_->valid();
    const Bit<D> has_fill = reader_->has_fill();
    const Bit<D> failed = reader_->failed();
    const SamplerEvents<D> events{wire("takes_request", in.request_valid & ready),
                                  wire("gives_result", has_result & in.result_ready),
                                  wire("asks_memory", asks & reader_ready),
                                  wire("request_waits", in.request_valid & ~ready)};
    // A failed read leaves a tag behind that must not hit again. Failures are rare, so all tags go.
    const Bit<D> invalidates = registers_->invalidates();
    const Bit<D> forget = wire("forget", invalidates | failed);
    const WaitingTap<D> oldest = waiting_->head();
    const auto moves = store_->moves(back_moves, has_tap, oldest, has_fill);
    const Descriptor<D> descriptor = registers_->descriptor(in.request.slot);
    const UInt<D, 4> slot = registers_->slot();
    const UInt<D, 16> sound = surveyor_->sound();
    const Bit<D> measured = surveyor_->done();

    const Corners<D, 64>& texels = decoders_->texels();
    filter_.clock(reset_n, decoders_->valid(), texels, registers_->border(texels.tap.errand.slot),
                  in.result_ready);
    decoders_.clock(reset_n, back_moves, store_->valid(), store_->blocks());
    store_.clock(reset_n, back_moves, oldest, reader_->fill(), moves);
    reader_.clock(reset_n, events.misses, waiting_->read(), in.memory, moves.takes_fill,
                  moves.ends_block);
    waiting_.clock(reset_n, tags_->valid(), tags_->verdicts(), reader_ready, moves.takes_tap);
    tags_.clock(reset_n, tags_move, addresser_->valid(), addresser_->lookup(), forget);
    addresser_.clock(reset_n, front_moves, planner_->valid(), planner_->tap(),
                     surveyor_->level_start(slot));
    planner_.clock(reset_n, events.takes_request, in.request, descriptor, sound, front_moves);
    surveyor_.clock(reset_n, registers_->changes_descriptor(), slot, descriptor);
    registers_.clock(reset_n, in.lite, descriptor, sound, measured, events);
  }

 private:
  [[nodiscard]] Bit<D> request_ready() const {
    const Bit<D> tags_move = waiting_->ready();
    const Bit<D> front_moves = tags_->ready(tags_move);
    const Bit<D> has_room = planner_->ready(front_moves);
    return has_room & ~registers_->paused();
  }

  Submodule<D, Registers<D>> registers_;
  Submodule<D, Surveyor<D>> surveyor_;
  Submodule<D, Planner<D>> planner_;
  Submodule<D, Addresser<D>> addresser_;
  Submodule<D, Tags<D>> tags_;
  Submodule<D, WaitingRoom<D>> waiting_;
  Submodule<D, Reader<D>> reader_;
  Submodule<D, BlockStore<D>> store_;
  Submodule<D, Decoders<D>> decoders_;
  Submodule<D, Filter<D>> filter_;
};

}  // namespace texdec::model
