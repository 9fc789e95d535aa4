#include <fmt/format.h>

#include "embedded/kVectorBench.hpp"
#include "golden/analysis/random.hpp"
#include "golden/io/error.hpp"
#include "rtl_model/hls/identifier.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/stimulus_options.hpp"
#include "sim/commands/commands.hpp"
#include "tb/portmap/core_ports.hpp"

namespace texdec::sim {
namespace {

/// The two $readmemh files: a line for each request, and one for each beat.
class VectorFiles {
 public:
  VectorFiles(const std::filesystem::path& folder, const model::Config& config, std::uint64_t seed)
      : config_(config),
        map_(tb::core_map(config)),
        random_(seed),
        stimulus_(folder / "stimulus.hex"),
        expected_(folder / "expected.hex") {
    const std::string head = fmt::format("// texdec vectors, version 1: {}\n// {}tlast_tuser_tdata",
                                         config.flags(), config.tag_bits > 0 ? "tid_" : "");
    stimulus_.write(head + " of each request\n");
    expected_.write(head + " of each beat\n");
  }

  void add(const tb::CodedBlock& block) {
    const tb::PortTexels texels = map_.expected(tb::golden_profile(config_), block);
    const auto lanes = static_cast<std::size_t>(config_.lanes);
    std::string requests;
    std::string beats;
    for (std::size_t texel = 0; texel < 16; ++requests_) {
      const bool last = random_.chance(25);
      const std::string tag =
          config_.tag_bits > 0
              ? fmt::format("{:0{}x}_", random_.next() & tb::low_ones(config_.tag_bits),
                            (config_.tag_bits + 3) / 4)
              : "";
      requests += fmt::format("{}{:d}_{:x}{:x}_{:032x}\n", tag, last, texel, block.code,
                              golden::bits_of(block.bytes));
      for (int beat = 1; beat <= config_.beats(); ++beat, texel += lanes) {
        beats += fmt::format("{}{:d}_{:d}_", tag, last && beat == config_.beats(),
                             !config_.builds(block.code));
        for (std::size_t at = 4 * lanes; at-- > 0;)
          beats += fmt::format("{:0{}x}", tb::channel_of(texels[texel + at / 4], at % 4),
                               config_.channel_bits() / 4);
        beats += '\n';
      }
    }
    stimulus_.write(requests);
    expected_.write(beats);
  }

  [[nodiscard]] std::uint64_t requests() const { return requests_; }

  void commit() {
    stimulus_.commit();
    expected_.commit();
  }

 private:
  model::Config config_;
  tb::PortMap map_;
  golden::Random random_;
  golden::OutputFile stimulus_, expected_;
  std::uint64_t requests_ = 0;
};

struct Vectors {
  StimulusOptions stimulus;
  ConfigOptions configuration;
  std::string folder, name;
  unsigned stall_percent = 25;

  void declare(Arguments& arguments) {
    stimulus.declare(arguments);
    arguments.text("-o,--output", "DIR", folder,
                   "Gets stimulus.hex, expected.hex and the bench MODULE_tb.v", true);
    arguments.text("--name", "MODULE", name,
                   "The module that the bench checks (default: texdec_texel or texdec_block)");
    arguments.number("--stall", stall_percent, 0, 99,
                     "Percent of cycles in which the bench stalls each side (default: 25)");
    configuration.declare(arguments);
    arguments.examples(
        {"texdec vectors --core texel --random 500 -o v && texdec gen --core texel -o v",
         "cd v && iverilog -g2012 texdec_texel_tb.v texdec_texel.sv && vvp a.out"});
  }

  [[nodiscard]] std::string bench(const model::Config& config, std::uint64_t requests) const {
    using fmt::arg;
    const int tag = config.tag_bits;
    return fmt::format(
        fmt::runtime(kVectorBench), arg("flags", config.flags()), arg("name", name),
        arg("requests", requests),
        arg("beats", requests * static_cast<std::uint64_t>(config.beats())),
        arg("user_bits", config.user_bits()), arg("data_bits", config.lanes * config.texel_bits()),
        arg("stall_percent", stall_percent), arg("seed", stimulus.seed() % INT32_MAX),
        arg("tag_field", tag), arg("tag_high", std::max(tag - 1, 0)),
        arg("beat_tag", tag > 0 ? "m_axis_tid, " : ""),
        arg("tag_ports",
            tag > 0
                ? fmt::format(
                      "\n      .s_axis_tid(request[140+:{}]),\n      .m_axis_tid(m_axis_tid),", tag)
                : ""));
  }

  int run() {
    const Inputs inputs = stimulus.gather(configuration);
    if (!inputs.unreadable.empty()) return kBadInput;
    const model::Config config = configuration.resolve(inputs.needed);
    if (name.empty()) name = config.module_name();
    hls::check_identifier(name);
    golden::make_folder(folder);

    VectorFiles files(folder, config, stimulus.seed());
    for (const Job& job : inputs.jobs) {
      const tb::Stimulus blocks = job.load(config);
      if (blocks.size > (INT32_MAX - files.requests()) / 16)
        golden::fail("{}: too many blocks for a Verilog memory", job.name);
      Progress progress(job.name, blocks.size);
      for (std::uint64_t number = 0; number < blocks.size; ++number) {
        files.add(blocks.block(number));
        progress.show(number);
      }
    }
    golden::OutputFile bench_file(std::filesystem::path(folder) / (name + "_tb.v"));
    bench_file.write(bench(config, files.requests()));
    files.commit();
    bench_file.commit();
    print_result(fmt::format("{}: {} requests for the {} with {}\n",
                             printable(bench_file.path().string()), files.requests(),
                             config.title(), config.format_names()));
    return kDone;
  }
};

}  // namespace

Action vectors_command(Arguments& arguments) { return make_action<Vectors>(arguments); }

}  // namespace texdec::sim
