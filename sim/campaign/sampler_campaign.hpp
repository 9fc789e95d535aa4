// verify --core sampler.
#pragma once

#include "sim/campaign/subject.hpp"
#include "sim/reports/verdict.hpp"
#include "tb/sampler/sampler_bench.hpp"

namespace texdec::sim {

class SamplerCampaign {
 public:
  /// With no design of a user's it checks ours.
  SamplerCampaign(const model::Config& config, const DutOptions& dut, Inputs inputs,
                  tb::RunOptions options, const std::string& run_arguments);

  /// With a `vcd` path, writes every cycle there.
  [[nodiscard]] Verdict run(tb::Shard shard, bool show_progress, const std::string& vcd = "") const;
  /// Runs the first failure's job again, and writes the `cycles` on each side of it. False if none
  /// failed.
  [[nodiscard]] bool write_window(const Verdict& verdict, const std::string& vcd,
                                  std::uint64_t cycles) const;

 private:
  tb::RunResult run_job(const Job& job, tb::RtlDevice& rtl, const tb::RunOptions& options,
                        tb::Coverage& coverage) const;

  std::optional<tb::Design> users_design_;
  tb::RtlLibrary library_;
  tb::SamplerPorts ports_;
  std::vector<std::string> plusargs_;
  Inputs inputs_;
  tb::RunOptions options_;
  std::string arguments_;
};

}  // namespace texdec::sim
