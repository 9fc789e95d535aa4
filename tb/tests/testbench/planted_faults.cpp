// The testbench's own checks, each made to fire by a model with one fault on its pins.
#include "rtl_model/cores/model.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/tests/support/catch.hpp"

namespace texdec::test {
namespace {

using model::InputPins;
using model::OutputPins;

/// Stands between the testbench and a valid core, and clocks that core itself.
using PinFault =
    std::function<void(model::Model& core, InputPins in, OutputPins& out, std::uint64_t cycle)>;

class FaultyCore : public model::Device {
 public:
  FaultyCore(const model::Config& config, PinFault fault)
      : core_(model::make_model(config)), fault_(std::move(fault)) {}
  void cycle(const InputPins& in, OutputPins& out) override { fault_(*core_, in, out, cycle_++); }

 private:
  std::unique_ptr<model::Model> core_;
  PinFault fault_;
  std::uint64_t cycle_ = 0;
};

std::string first_failure(const PinFault& fault, bool beside_model = false) {
  const model::Config config{.tag_bits = 3};
  FaultyCore core(config, fault);
  const auto model = model::make_model(config);
  tb::Coverage coverage(config);
  const tb::RunResult result =
      run_testbench(config, core, beside_model ? model.get() : nullptr,
                    tb::random_stimulus(config.formats, 3000, 1), {}, coverage);
  CHECK(result.failures.empty() == (result.mismatches == 0));
  return result.failures.empty() ? "" : result.failures[0].kind + " " + result.failures[0].text;
}

std::string first_failure_after(const std::function<void(const InputPins&, OutputPins&)>& change) {
  return first_failure([&](model::Model& core, InputPins in, OutputPins& out, std::uint64_t) {
    core.cycle(in, out);
    change(in, out);
  });
}

TEST_CASE("the testbench catches wrong values on each result port") {
  CHECK(first_failure_after([](const InputPins&, OutputPins&) {}).empty());
  CHECK_THAT(first_failure_after([](const InputPins&, OutputPins& out) {
               out.m_axis_tdata[1] &= ~(std::uint64_t{1} << 56);
             }),
             has("MISMATCH") && has("alpha"));
  CHECK_THAT(
      first_failure_after([](const InputPins&, OutputPins& out) { out.m_axis_tlast = false; }),
      has("m_axis_tlast is 0"));
  CHECK_THAT(
      first_failure_after([](const InputPins&, OutputPins& out) { out.m_axis_tuser = false; }),
      has("m_axis_tuser is 0"));
  CHECK_THAT(first_failure_after([](const InputPins&, OutputPins& out) { out.m_axis_tid &= 3; }),
             has("m_axis_tid"));
}

TEST_CASE("the testbench catches broken stream rules") {
  CHECK_THAT(first_failure_after([](const InputPins& in, OutputPins& out) {
               out.m_axis_tdata[0] ^= in.m_axis_tready ? 0 : 1;
             }),
             has("changed during a stall"));
  CHECK_THAT(first_failure_after([](const InputPins& in, OutputPins& out) {
               out.m_axis_tvalid = out.m_axis_tvalid && in.m_axis_tready;
             }),
             has("HANG") && has("must not wait"));
  CHECK_THAT(
      first_failure([](model::Model& core, InputPins in, OutputPins& out, std::uint64_t cycle) {
        core.cycle(in, out);
        if (cycle % 2 == 0 && !in.m_axis_tready) out.m_axis_tvalid = false;
      }),
      has("fell during a stall"));
  CHECK_THAT(
      first_failure([](model::Model& core, InputPins in, OutputPins& out, std::uint64_t cycle) {
        in.rst_n = cycle > 0;
        core.cycle(in, out);
      }),
      has("PROTOCOL") && (has("reset") || has("rst_n")));
}

TEST_CASE("the testbench catches one dropped or repeated beat") {
  for (const bool dropped : {true, false}) {
    bool done = false;
    const std::string failure =
        first_failure([&](model::Model& core, InputPins in, OutputPins& out, std::uint64_t cycle) {
          core.read(out);
          const bool now =
              !done && cycle > 500 && in.rst_n && in.m_axis_tready && out.m_axis_tvalid;
          done = done || now;
          in.m_axis_tready = in.m_axis_tready && (dropped || !now);
          core.cycle(in, out);
          out.m_axis_tvalid = out.m_axis_tvalid && !(dropped && now);
        });
    CHECK_FALSE(failure.empty());
  }
}

TEST_CASE("a bubble is legal in a user's design and a divergence from the model") {
  const PinFault bubbles = [](model::Model& core, InputPins in, OutputPins& out,
                              std::uint64_t cycle) {
    const bool takes = cycle % 7 != 3;
    in.s_axis_tvalid = in.s_axis_tvalid && takes;
    core.cycle(in, out);
    out.s_axis_tready = out.s_axis_tready && takes;
  };
  CHECK(first_failure(bubbles).empty());
  CHECK_THAT(first_failure(bubbles, true), has("DIVERGED") && has("s_axis_tready"));
}

TEST_CASE("a model that differs from a right design in one bit of one beat is a divergence") {
  const model::Config config{.tag_bits = 3};
  const std::vector<std::pair<std::string, std::function<void(OutputPins&)>>> faults{
      {"m_axis_tdata", [](OutputPins& out) { out.m_axis_tdata[0] ^= 1; }},
      {"m_axis_tdata", [](OutputPins& out) { out.m_axis_tdata[1] ^= std::uint64_t{1} << 63; }},
      {"m_axis_tid", [](OutputPins& out) { out.m_axis_tid ^= 4; }},
      {"m_axis_tuser", [](OutputPins& out) { out.m_axis_tuser = !out.m_axis_tuser; }},
      {"m_axis_tlast", [](OutputPins& out) { out.m_axis_tlast = !out.m_axis_tlast; }}};
  // In a stall, the difference is gone again by the time that the beat leaves.
  const bool is_taken = GENERATE(false, true);
  for (const auto& fault : faults) {
    bool done = false;
    FaultyCore model(config,
                     [&](model::Model& core, InputPins in, OutputPins& out, std::uint64_t cycle) {
                       core.cycle(in, out);
                       if (cycle > 500 && in.rst_n && out.m_axis_tvalid &&
                           in.m_axis_tready == is_taken && !std::exchange(done, true))
                         fault.second(out);
                     });
    tb::Coverage coverage(config);
    const tb::RunResult result =
        run_testbench(config, *model::make_model(config), &model,
                      tb::random_stimulus(config.formats, 500, 1), {}, coverage);
    REQUIRE(result.failures.size() == 1);
    CHECK(result.failures[0].kind == "DIVERGED");
    CHECK_THAT(result.failures[0].text, has(fault.first));
  }
}

TEST_CASE("coverage counts only what came out and names the rest") {
  const model::Config config;
  tb::Coverage coverage(config);
  CHECK(coverage.covered() == 0);
  run_testbench(config, *model::make_model(config), nullptr, tb::directed_stimulus(config.formats),
                {.stall_percent = 0}, coverage);
  CHECK(coverage.covered() > coverage.total() / 2);
  CHECK_THAT(fmt::format("{}", fmt::join(coverage.groups()[0].holes(20), "; ")),
             has("stall") && has("reset"));
}

}  // namespace
}  // namespace texdec::test
