#include "sim/campaign/subject.hpp"

#include <fmt/format.h>

#include "golden/analysis/random.hpp"
#include "sim/cli/console.hpp"
#include "tb/discovery/discover.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/portmap/map_file.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {
namespace {

/// Empty if the ports are no core's. If the options name a core, data ports with our names must be
/// that core's.
std::optional<model::Config> core_with(const tb::Ports& ports, const std::string& top,
                                       const ConfigOptions& configuration,
                                       model::FormatSet needed) {
  const auto shape = tb::core_shape(ports);
  if (!shape) return std::nullopt;
  const model::Config config = configuration.resolve_like(*shape, needed);
  try {
    tb::core_map(config, ports, top);
  } catch (const golden::Error&) {
    if (configuration.names_a_core()) throw;
    return std::nullopt;
  }
  return config;
}

/// It refers to the library and the plusargs.
tb::Dut dut_of(const tb::Design& design, const tb::RtlLibrary& library,
               const std::vector<std::string>& plusargs) {
  tb::DesignSource source{
      design.top,
      tb::units_used_by(design.top, design.text.empty() ? library.sources() : design.files),
      design.parameters};
  for (const std::string& option : design.options) {
    if (option.starts_with("-D")) source.overrides.push_back(option.substr(2));
  }
  return {std::move(source), library.ports(),
          [&](const std::string& clock) {
            return library.instantiate(clock, 1, plusargs, tb::kForProbes);
          },
          [&](const std::string& name) { return library.compared_with(name); }};
}

tb::Discovery discover_map(const tb::Dut& probed) {
  try {
    return tb::discover(probed);
  } catch (const tb::Undecided& doubt) {
    print_lines("# The map so far. Finish it, and give it with --map.\n" +
                tb::map_text(doubt.interface));
    golden::fail("cannot work out the map of {}: {}", probed.source.top, doubt.what());
  }
}

/// --formats leaves out some of those that a map claims.
tb::PortMap restricted(const tb::PortMap& map, model::FormatSet wanted, const std::string& top) {
  if (wanted == 0) return map;
  tb::Interface interface = map.interface;
  std::erase_if(interface.request.codes,
                [&](const auto& entry) { return !tb::CodeSet(wanted).has(entry.first); });
  for (const model::Family& family : model::kFamilies) {
    if (wanted != model::kAllFormats && (wanted & family.codes) != 0 &&
        (map.formats.as_format_set() & family.codes) == 0)
      golden::fail("--formats names {}, but the map of {} has only {}", family.name, top,
                   tb::format_list(map.formats));
  }
  return {map.ports, interface};
}

std::vector<std::string> channel_assumptions(const tb::PortMap& map) {
  std::vector<std::string> assumed;
  for (const golden::Format format : formats_in(map.formats)) {
    if (map.precision.replicates_red[code(format)])
      assumed.push_back(fmt::format("{} gives (R, R, R, 1), not (R, 0, 0, 1)", info(format).name));
  }
  if (map.precision.has_unsigned_alpha)
    assumed.emplace_back("the alpha of a signed format is the 1.0 of an unsigned one");
  return assumed;
}

}  // namespace

std::unique_ptr<tb::RtlDevice> Subject::instantiate_for(const tb::Stimulus& stimulus,
                                                        const tb::RunOptions& options) const {
  if (!stimulus.power_up) return instantiate(options.seed);
  const std::uint64_t number = options.shard.begin(stimulus.size);
  // What the design prints at power-up was shown by the other jobs.
  return instantiate(golden::Random(options.seed, number).next(),
                     {.power_up = stimulus.power_up(number), .is_quiet = true});
}

void Subject::choose_rounding(bool any, bool d3d11_tolerance, std::uint64_t timeout) {
  classifier = std::make_shared<tb::MismatchClassifier>(map, instantiate(1, tb::kForProbes),
                                                        timeout, doubts);
  rounding = {tb::golden_profile(config)};
  shows_rounding = std::ranges::any_of(
      formats_in(map.formats), [](golden::Format format) { return info(format).has_profiles(); });
  if (any || !map.interface.is_core) {
    map.precision = classifier->rounding_model().precision;
    shows_rounding = classifier->rounding_model().shows_rounding;
    scope.add({.assumed = channel_assumptions(map)});
  }
  if (any) rounding = classifier->rounding_model().rounding;
  found_rounding = any;
  rounding.d3d11_tolerance = d3d11_tolerance;
  config.profile = static_cast<model::Profile>(rounding.profile);
  classifier->set_reference(rounding, map.precision);
}

Subject own_subject(const model::Config& config) {
  const tb::Design design = tb::Design::generated(config);
  const tb::RtlLibrary library(design, {.note = print_note});
  return {
      config, config.title(), design, library, tb::core_map(config, library.ports(), design.top),
      true,   config.flags()};
}

Subject users_subject(const tb::Design& design, const DutOptions& dut,
                      const ConfigOptions& configuration, model::FormatSet needed) {
  std::optional<model::Config> core;
  const auto check_ports = [&](const tb::Ports& ports) {
    if (dut.map_file().empty())
      core = core_with(ports, design.top, configuration, needed);
    else
      tb::read_map(dut.map_file(), ports);
  };
  const tb::RtlLibrary library(design, {.check_ports = check_ports, .note = print_note});
  const tb::Ports& ports = library.ports();
  // A design of one text comes from the cache with no look at its ports.
  if (!core && dut.map_file().empty()) check_ports(ports);
  const tb::Dut probed = dut_of(design, library, dut.plusargs());
  if (core) {
    model::Config named = *core;
    if (configuration.any_profile()) named.profile = {};
    Subject subject{
        *core,
        design.top + " as the " + core->title(),
        design,
        library,
        tb::core_map(*core, ports, design.top),
        false,
        named.flags() + (configuration.any_profile() ? " --profile any" : "") + dut.flags(),
        dut.plusargs()};
    subject.scope = tb::audit_ports(probed, subject.map, false).scope;
    return subject;
  }

  std::optional<tb::Discovery> found;
  if (dut.map_file().empty()) found = discover_map(probed);
  // A map that was found takes the way of one that was written, so that both mean the same.
  const tb::PortMap map = restricted(
      found ? tb::parse_map(tb::map_text(found->interface), "the map that was found", ports)
            : tb::read_map(dut.map_file(), ports),
      configuration.formats(), design.top);
  model::Config config =
      map.parts() > 1 || map.formats.has_astc() ? model::Config::texel() : model::Config{};
  config.formats = map.formats.as_format_set();
  config.profile = configuration.profile();
  Subject subject{config,
                  design.top,
                  design,
                  library,
                  map,
                  false,
                  dut.flags().substr(1) + configuration.judging_flags(),
                  dut.plusargs(),
                  found.has_value()};
  const tb::PortAudit audit = tb::audit_ports(probed, map, found.has_value());
  subject.scope = audit.scope;
  if (!found) return subject;
  subject.scope.add(found->scope);
  // With --formats, the user has said which codes matter.
  if (configuration.formats() == 0) subject.scope.add(found->code_scope);
  subject.doubts = audit.doubts;
  subject.map_command =
      fmt::format("texdec map{} -o {}", dut.flags(), tb::shell_word(design.top + ".toml"));
  for (const std::string& item : subject.scope.all()) print_warning(item);
  return subject;
}

std::string map_file_text(const Subject& subject) {
  std::string text = fmt::format("# The port map of {}.\n", printable(subject.design.top));
  for (const std::string& item : subject.scope.all())
    text += fmt::format("# Check: {}\n", printable(item));
  return text + tb::map_text(subject.map.interface);
}

}  // namespace texdec::sim
