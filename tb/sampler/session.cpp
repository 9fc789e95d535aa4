#include "tb/sampler/session.hpp"

#include "golden/io/error.hpp"

namespace texdec::tb {
namespace {

void give_up(const char* /*kind*/, const std::string& cause) {
  golden::fail("the sampler failed: {} ('texdec verify --core sampler' tells more)", cause);
}

}  // namespace

SamplerSession::SamplerSession(const SamplerPorts& ports, Device& device,
                               const golden::SampledTexture& texture, unsigned latency)
    : ports_(ports),
      device_(device),
      pins_(ports.ports.pins()),
      reset_(ports.reset, 2, pins_),
      lite_(ports.lite, ports.reset, reset_, 0, 1, give_up),
      memory_(ports.memory, ports.reset, reset_, 1, give_up),
      source_(ports.requests, reset_, *this) {
  memory_.timing = {latency};
  memory_.listener.word_at = [&texture](std::uint32_t address) {
    if (address + std::size_t{4} > texture.bytes.size()) give_up("", "it read outside the texture");
    std::uint32_t word = 0;
    std::memcpy(&word, &texture.bytes[address], sizeof word);
    return word;
  };
  ports.results.ready.set(pins_, 1);
  while (reset_.was_active()) step();
  for (const LiteAccess& write : descriptor_writes(0, texture.descriptor)) lite_.queue(write);
  // After a reset the cache takes a clock for each set to empty itself.
  for (int clock = 0; !lite_.is_idle() || !ports.requests.ready.is_high(pins_); ++clock) {
    if (clock > 100000) give_up("", "it does not get ready");
    step();
  }
}

bool SamplerSession::put_next(Pins& pins) {
  const auto point = next_point_ != nullptr ? (*next_point_)() : std::nullopt;
  if (!point) {
    next_point_ = nullptr;
    return false;
  }
  ports_.put({*point}, pins);
  ++outstanding_;
  return true;
}

void SamplerSession::step() {
  device_.cycle(pins_.data());
  lite_.observe(pins_);
  memory_.observe(pins_);
  for (Driver* driver : std::array<Driver*, 4>{&reset_, &lite_, &memory_, &source_})
    driver->drive(pins_);
}

void SamplerSession::run(const std::function<std::optional<golden::SamplePoint>()>& next_point,
                         const std::function<void(const golden::Texel&)>& on_colour) {
  next_point_ = &next_point;
  step();
  for (std::uint64_t silence = 0; outstanding_ > 0; ++cycles_, ++silence) {
    step();
    if (silence > 10000 + std::uint64_t{200} * memory_.timing.latency) give_up("", "it hangs");
    if (!ports_.results.valid.is_high(pins_)) continue;
    const SampleResult result = ports_.get(pins_);
    if (result.error) give_up("", "it flagged a result");
    on_colour(result.colour);
    --outstanding_;
    silence = 0;
  }
}

}  // namespace texdec::tb
