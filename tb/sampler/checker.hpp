// The scoreboard of the sampler's testbench.
#pragma once

#include "tb/bench/run.hpp"
#include "tb/coverage/coverage.hpp"
#include "tb/coverage/sampler_coverage.hpp"
#include "tb/sampler/contents.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::tb {

/// The sampler's scoreboard. It sees the transactions of all three buses, keeps its own copy of the
/// registers, and knows what each request must give from the moment that it is taken.
class SamplerChecker {
 public:
  SamplerChecker(const model::Config& config, const MemoryContents& memory, Run& run,
                 Coverage& coverage)
      : config_(config), memory_(memory), run_(run), coverage_(coverage) {}

  void reset();
  void take_request(const SampleRequest& request);
  void take_result(const SampleResult& result);
  /// A counter may be touched only while the sampler is idle.
  void take_access(const LiteAccess& access);
  void take_answer(const LiteAccess& access);
  void take_read(std::uint32_t address, std::uint32_t bytes);
  void take_failure(std::uint32_t address);
  void take_stall() { ++counters_[2]; }
  /// The memory has changed. Until the cache is next invalidated, a result may be of either
  /// content.
  void doubt_memory();

  void cover(SamplerSituation situation) {
    coverage_.groups()[kSamplerSituations].hit({static_cast<std::size_t>(situation)});
  }
  [[nodiscard]] std::size_t outstanding() const { return expected_.size(); }
  [[nodiscard]] const golden::Descriptor& descriptor(unsigned slot) const {
    return descriptors_[slot];
  }

 private:
  struct Expected {
    SampleRequest request;
    golden::Descriptor texture;
    std::string problem;  ///< Why it must be flagged.
    golden::Sample sample{};
    std::uint64_t end = 0;  ///< Of the texture; 0 if nothing may be read.
    std::vector<std::uint32_t> blocks{};
    bool missed = false, may_fail = false, is_doubtful = false;

    [[nodiscard]] bool holds(std::uint64_t address, std::uint32_t bytes) const {
      return address >= texture.base && address + bytes <= end;
    }
  };

  [[nodiscard]] std::string problem_of(unsigned slot) const;
  /// Empty where there is no register.
  [[nodiscard]] std::optional<std::uint32_t> value_at(std::uint32_t address) const;
  void report(const Expected& expected, const SampleResult& result, const std::string& why);
  void fail(const std::string& cause);

  model::Config config_;
  const MemoryContents& memory_;
  Run& run_;
  Coverage& coverage_;
  std::array<std::array<std::uint32_t, 7>, 16> words_{};
  std::array<golden::Descriptor, 16> descriptors_{};
  std::array<std::uint32_t, 3> counters_{};  ///< Of samples, misses and stalls.
  std::deque<Expected> expected_;
  std::optional<std::uint32_t> read_value_;
  bool is_doubtful_ = false;
};

}  // namespace texdec::tb
