#include "sim/campaign/identify_design.hpp"

#include <utility>

#include "sim/cli/console.hpp"

namespace texdec::sim {
namespace {

class Distances {
 public:
  explicit Distances(const tb::PortMap& map) : map_(map) {
    for (const golden::Profile profile : golden::kProfiles) list_.push_back({profile});
  }

  void add(const tb::CodedBlock& block, std::size_t texel, tb::PortTexel given) {
    const bool is_new = std::exchange(block_, block) != block;
    for (std::size_t number = 0; number < list_.size(); ++number) {
      golden::ProfileDistance& distance = list_[number];
      if (is_new) wanted_[number] = map_.expected(distance.profile, block);
      if (given == wanted_[number][texel]) continue;
      ++distance.differing_texels;
      for (std::size_t channel = 0; channel < 4; ++channel) {
        const auto value = [&](tb::PortTexel bits) {
          return map_.precision.channels[channel].value(golden::kFormatOfCode[block.code],
                                                        tb::channel_of(bits, channel));
        };
        if (map_.precision.channels[channel].bits == 0) continue;
        const int error = std::abs(value(given) - value(wanted_[number][texel]));
        distance.largest_error = std::max(distance.largest_error, error);
        distance.mean_error += error;
      }
    }
    values_ += 4;
  }

  [[nodiscard]] std::vector<golden::ProfileDistance> nearest_first() const {
    std::vector<golden::ProfileDistance> sorted = list_;
    for (golden::ProfileDistance& distance : sorted) distance.mean_error /= std::max(values_, 1.0);
    std::ranges::stable_sort(sorted, {}, &golden::ProfileDistance::differing_texels);
    return sorted;
  }

 private:
  const tb::PortMap& map_;
  std::vector<golden::ProfileDistance> list_;
  std::optional<tb::CodedBlock> block_;
  std::array<tb::PortTexels, golden::kProfiles.size()> wanted_{};
  double values_ = 0;
};

}  // namespace

DesignIdentity identify_design(const Subject& subject) {
  DesignIdentity identity{{}, empty_result(subject)};
  const tb::CodeSet formats = subject.map.formats;
  Distances distances(subject.map);
  bool finished = true;
  for (const tb::Stimulus& stimulus :
       {tb::directed_stimulus(formats, false), tb::random_stimulus(formats, 4000, 1, false),
        tb::sweep_stimulus(formats)}) {
    Progress progress(stimulus.name, stimulus.size);
    std::pair<std::uint64_t, tb::CodedBlock> last{UINT64_MAX, {}};
    tb::RunOptions options{.stall_percent = 0};
    options.on_progress = [&](std::uint64_t done) { progress.show(done); };
    options.on_texel = [&](std::uint64_t number, std::size_t texel, tb::PortTexel given) {
      if (number != last.first) last = {number, stimulus.block(number)};
      distances.add(last.second, texel, given);
    };
    const tb::RunResult run = run_examined(subject, stimulus, options, identity.result);
    finished = finished && run.blocks == stimulus.size;
    identity.result.jobs.push_back({stimulus.name, run});
  }
  subject.classifier->shrink_examples(identity.result.diagnosis.symptoms);
  identity.found.distances = distances.nearest_first();
  for (const golden::ProfileDistance& distance : identity.found.distances) {
    if (finished && distance.differing_texels == 0)
      identity.found.exact.push_back(distance.profile);
  }
  return identity;
}

}  // namespace texdec::sim
