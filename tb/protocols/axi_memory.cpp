#include "tb/protocols/axi_memory.hpp"

#include <fmt/core.h>

namespace texdec::tb {

AxiMemory::AxiMemory(AxiReadPorts ports, const Signal& reset, const ResetDriver& resets,
                     std::uint64_t seed, const ErrorCallback& on_error)
    : ports_(std::move(ports)),
      reset_(reset),
      resets_(resets),
      random_(seed, 'M'),
      on_error_(on_error),
      addresses_(ports_.address, reset, on_error) {
  for (int low = 0; low < ports_.words.bits(); low += 32)
    lanes_.push_back(ports_.words.slice(low, 32));
}

void AxiMemory::observe(const Pins& pins) {
  addresses_.observe(pins);
  ++now_;
  if (reset_.is_high(pins)) {
    reads_.clear();
    offering_ = false;
    return;
  }
  if (offering_ && ports_.data.ready.is_high(pins)) {
    Read& read = reads_.front();
    if (ports_.data.payload[0].is_high(pins) && listener.on_failure)
      listener.on_failure(read.address);
    read.address += read.beat_bytes;
    if (--read.beats == 0) reads_.pop_front();
    offering_ = false;
  }
  refused_clocks_ = offering_ ? refused_clocks_ + 1 : 0;
  if (refused_clocks_ > 8)
    on_error_("PROTOCOL", ports_.data.ready.name() + " stays low, which blocks the bus for others");
  if (addresses_.moves()) take_read(pins);
}

void AxiMemory::take_read(const Pins& pins) {
  const auto field = [&](std::size_t number) {
    return static_cast<std::uint32_t>(ports_.address.payload[number].get(pins));
  };
  const Read read{field(0), 1U << field(2), field(1) + 1,
                  now_ + timing.latency - 1 + random_.below(timing.spread + 1)};
  const std::uint32_t bytes = read.beats * read.beat_bytes;
  const char* problem =
      field(3) != 1                                       ? "is no incrementing burst"
      : read.beat_bytes > 4 * lanes_.size()               ? "has beats that are wider than the bus"
      : read.address % std::max(read.beat_bytes, 4U) != 0 ? "is not aligned to its beats"
      : read.address % 4096 + bytes > 4096                ? "crosses a boundary of 4 KiB"
                                                          : nullptr;
  if (problem != nullptr)
    return on_error_("PROTOCOL",
                     fmt::format("the read of {} bytes at {:#x} {}", bytes, read.address, problem));
  bytes_read_ += bytes;
  reads_.push_back(read);
  if (listener.on_read) listener.on_read(read.address, bytes);
}

void AxiMemory::drive(Pins& pins) {
  ports_.address.ready.set(pins, random_.chance(timing.stall_percent) ? 0 : 1);
  if (offering_ && !resets_.active()) return;
  offering_ = !resets_.active() && !reads_.empty() && reads_.front().due <= now_ &&
              !random_.chance(timing.stall_percent);
  ports_.data.valid.set(pins, offering_ ? 1 : 0);
  const bool fails = !offering_ || random_.below(1000) < timing.failures_per_mille;
  ports_.data.payload[0].set(pins, fails ? 2 + random_.below(2) : 0);
  for (const Signal& lane : lanes_) lane.set(pins, random_.next());
  if (!offering_) return;
  const Read& read = reads_.front();
  ports_.data.payload[1].set(pins, read.beats == 1 ? 1 : 0);
  for (std::uint32_t at = 0; at < read.beat_bytes && !fails; at += 4)
    lanes_[(read.address + at) / 4 % lanes_.size()].set(pins, listener.word_at(read.address + at));
}

}  // namespace texdec::tb
