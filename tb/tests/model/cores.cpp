// The model alone, in more configurations than there is time to Verilate.
#include "golden/analysis/sweep.hpp"
#include "rtl_model/cores/generate.hpp"
#include "rtl_model/cores/model.hpp"
#include "tb/bench/direct_decoder.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

constexpr std::array<model::Config, 4> kCoreShapes{
    {{model::CoreKind::texel, 1}, {.lanes = 1}, {.lanes = 4}, {.lanes = 16}}};

TEST_CASE("each shape of core decodes images of any size at full rate") {
  for (model::Config config : kCoreShapes) {
    for (const Format format :
         {Format::bc1, Format::bc1_rgb, Format::bc2, Format::bc3, Format::bc7}) {
      config.formats = format == Format::bc7 ? model::kAllFormats : model::kS3tc;
      const auto core = model::make_model(config);
      tb::DirectDecoder decoder(*core, config);
      for (const Extent extent : {Extent{1, 1}, {70, 9}}) {
        INFO(info(format).name << " " << config.flags() << ", width " << extent.width);
        const Texture texture = random_texture(format, extent);
        Bytes texels(std::size_t{4} * extent.width * extent.height);
        decoder.decode(format, texture.blocks({}),
                       {texels.data(), extent.width, extent.height, 4 * extent.width});
        CHECK(first_difference(texels, decoded(texture)) == "none");
      }
    }
  }
}

TEST_CASE("decoding through a core that takes nothing or gives nothing ends with an error") {
  struct Stuck final : model::Device {
    bool takes = false;
    void cycle(const model::InputPins& /*in*/, model::OutputPins& out) override {
      out.s_axis_tready = takes;
      out.m_axis_tvalid = !takes;
    }
  } core;
  core.takes = GENERATE(false, true);
  const Texture texture = random_texture(Format::bc1, {4, 4});
  Bytes texels(64);
  CHECK_THROWS_WITH(tb::DirectDecoder(core, model::Config::texel())
                        .decode(Format::bc1, texture.blocks({}), {texels.data(), 4, 4, 16}),
                    Catch::Contains("hangs"));
}

TEST_CASE("the model passes the sweep in every profile and format") {
  for (const Profile profile : kProfiles) {
    for (const FormatInfo& format : kFormats) {
      const model::Config config{.lanes = 16,
                                 .formats = model::family_of(code(format.format)),
                                 .profile = static_cast<model::Profile>(profile)};
      INFO(format.name << " " << config.flags());
      const Texture sweep = probe_texture(format.format);
      const Bytes expected = decoded(sweep, profile);
      Bytes texels(expected.size());
      const auto core = model::make_model(config);
      tb::DirectDecoder(*core, config)
          .decode(format.format, sweep.blocks({}),
                  {texels.data(), sweep.extent.width, sweep.extent.height,
                   texels.size() / sweep.extent.height});
      CHECK(first_difference(texels, expected) == "none");
    }
  }
}

TEST_CASE("the model decodes every subset of the formats and flags the rest") {
  constexpr std::size_t kBcFamilies = 7;
  for (unsigned subset = 1; subset < 1U << kBcFamilies; ++subset) {
    model::Config config = kCoreShapes[subset % 3];
    config.formats = 0;
    for (std::size_t family = 0; family < kBcFamilies; ++family)
      config.formats |= (subset >> family & 1) * model::kFamilies[family].codes;
    INFO(config.flags());
    tb::Coverage coverage(config);
    const tb::RunResult result =
        run_testbench(config, *model::make_model(config), nullptr,
                      tb::random_stimulus(model::kAllFormats, 200, subset), {}, coverage);
    CHECK(result.blocks == 200);
    CHECK(result.mismatches == 0);
  }
}

TEST_CASE("a beat leaves on every clock from the stated latency on") {
  for (model::Config config : kCoreShapes) {
    for (const auto& [formats, stages] :
         {std::pair{model::kS3tc, 0}, {model::kS3tc, 1}, {model::kAllFormats, 3}}) {
      config.formats = formats;
      config.stages = stages;
      INFO(config.flags());
      const int latency = model::timing_of(config).latency;
      const auto core = model::make_model(config);
      model::OutputPins out;
      core->cycle({}, out);
      for (int cycle = 0; cycle < 100; ++cycle) {
        core->cycle({.s_axis_tuser = static_cast<std::uint8_t>(cycle),
                     .rst_n = true,
                     .s_axis_tvalid = true,
                     .m_axis_tready = true},
                    out);
        REQUIRE(out.m_axis_tvalid == (cycle >= latency));
      }
    }
  }
}

}  // namespace
}  // namespace texdec::test
