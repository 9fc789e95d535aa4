// The stored form of a verdict. Fields are only ever added; a change of meaning raises the version.
#include "golden/io/error.hpp"
#include "golden/io/text_file.hpp"
#include "sim/cli/json.hpp"
#include "sim/reports/verdict.hpp"

namespace texdec::sim {
namespace {

constexpr int kResultVersion = 1;
constexpr std::string_view kResultKind = "texdec verify result";

/// Refuses what JSON's own conversion would round or wrap.
std::uint64_t count_at(const Json& json, const char* key) {
  if (!json.at(key).is_number_unsigned()) golden::fail("'{}' is not a whole number", key);
  return json.at(key);
}

Json shard_json(tb::Shard shard) { return {{"index", shard.index}, {"count", shard.count}}; }

tb::Shard shard_from(const Json& json) {
  const tb::Shard shard{count_at(json, "index"), count_at(json, "count")};
  if (shard.index >= shard.count)
    golden::fail("there is no shard {} of {}", shard.index, shard.count);
  return shard;
}

Json job_json(const JobResult& job) {
  const tb::RunResult& run = job.run;
  Json failures = Json::array();
  for (const tb::Failure& failure : run.failures) {
    failures.push_back({{"kind", failure.kind},
                        {"cycle", failure.cycle},
                        {"block", failure.block ? Json(*failure.block) : Json()},
                        {"shard", shard_json(failure.shard)},
                        {"text", failure.text}});
  }
  Json formats = Json::array();
  for (const golden::Format format : tb::formats_in(run.formats))
    formats.push_back(info(format).name);
  return {{"name", job.name},
          {"formats", formats},
          {"blocks", run.blocks},
          {"texels", run.texels},
          {"cycles", run.cycles},
          {"resets", run.resets},
          {"mismatches", run.mismatches},
          {"failures", failures},
          {"bound",
           {{"largest_share", run.bound.largest_share},
            {"where", run.bound.where},
            {"inexact_crossings", run.bound.inexact_crossings},
            {"outside", run.bound.outside}}}};
}

JobResult job_from(const Json& json) {
  const Json& bound = json.at("bound");
  JobResult job{
      json.at("name"),
      {count_at(json, "blocks"),
       count_at(json, "cycles"),
       count_at(json, "resets"),
       count_at(json, "mismatches"),
       {},
       {bound.at("largest_share"), bound.at("where"), count_at(bound, "inexact_crossings"),
        bound.contains("outside") ? count_at(bound, "outside") : 0},
       json.contains("texels") ? count_at(json, "texels") : 16 * count_at(json, "blocks")}};
  for (const std::string name : json.value("formats", Json::array()))
    job.run.formats.add(code(golden::parse_format(name).format));
  for (const Json& failure : json.at("failures")) {
    job.run.failures.push_back(
        {failure.at("kind"), count_at(failure, "cycle"),
         failure.at("block").is_null() ? std::nullopt : std::optional(count_at(failure, "block")),
         failure.at("text"), shard_from(failure.at("shard"))});
  }
  return job;
}

Json core_json(const CoreResult& core) {
  const model::Config& config = core.config;
  Json json{{"title", core.title},
            {"core", config.core_name()},
            {"lanes", config.lanes},
            {"formats", config.format_names()},
            {"profile", config.profile_name()},
            {"stages", config.stages},
            {"tag_bits", config.tag_bits},
            {"sources", core.sources},
            {"diagnosis", diagnosis_json(core.diagnosis)},
            {"jobs", Json::array()},
            {"coverage",
             {{"covered", core.coverage.covered()},
              {"total", core.coverage.total()},
              {"groups", Json::object()}}}};
  if (config.is_sampler())
    json.update({{"cache_blocks", config.cache_blocks},
                 {"bus_bits", config.bus_bits},
                 {"gradients", config.gradients}});
  if (!core.diagnosis.map.empty())
    json["claims"] = {{"codes", config.formats}, {"situations", core.coverage.scope().situations}};
  for (const golden::Format format : tb::formats_in(core.coverage.formats())) {
    if (!core.diagnosis.map.empty() && info(format).is_astc())
      json["claims"]["astc"].push_back(info(format).name);
  }
  if (const auto bits = core.coverage.scope().state_texel_bits)
    json["coverage"]["state_texel_bits"] = *bits;
  for (const JobResult& job : core.jobs) json["jobs"].push_back(job_json(job));
  for (const tb::CoverGroup& group : core.coverage.groups()) {
    if (group.total() > 0)
      json["coverage"]["groups"][group.name()] = {{"covered", group.covered()},
                                                  {"total", group.total()},
                                                  {"first_holes", group.holes(10)},
                                                  {"hits", group.hits()}};
  }
  return json;
}

CoreResult core_from(const Json& json) {
  model::Config config{
      json.at("core") == "texel" ? model::CoreKind::texel : model::CoreKind::block,
      json.at("lanes"),
      parse_formats(json.at("formats")),
      static_cast<model::Profile>(golden::parse_profile(json.at("profile").get<std::string>())),
      json.at("stages"),
      json.at("tag_bits")};
  if (json.at("core") == "sampler") {
    config.core = model::CoreKind::sampler;
    config.cache_blocks = json.at("cache_blocks");
    config.bus_bits = json.at("bus_bits");
    config.gradients = json.at("gradients");
  }
  config.check();
  tb::CoverageScope scope;
  if (json.contains("claims")) {
    config.formats &= json["claims"].at("codes").get<unsigned>();
    scope = {json["claims"].at("situations"), false,
             config.formats & ~(model::kAstc | model::kAstcHdr)};
    for (const std::string name : json["claims"].value("astc", Json::array()))
      scope.codes.add(code(golden::parse_format(name).format));
  }
  if (json.at("coverage").contains("state_texel_bits"))
    scope.state_texel_bits = json["coverage"]["state_texel_bits"];
  CoreResult core{config, json.at("title"), tb::Coverage(config, scope)};
  core.diagnosis = json.contains("diagnosis") ? diagnosis_from(json["diagnosis"])
                                              : Diagnosis{core.title, {tb::golden_profile(config)}};
  core.sources = json.value("sources", core.sources);
  for (const Json& job : json.at("jobs")) core.jobs.push_back(job_from(job));
  const Json& groups = json.at("coverage").at("groups");
  for (tb::CoverGroup& group : core.coverage.groups()) {
    if (groups.contains(group.name())) group.merge(groups[group.name()].at("hits"));
  }
  return core;
}

Json files_json(const std::vector<ExcludedFile>& files) {
  Json list = Json::array();
  for (const auto& [file, cause] : files) list.push_back({{"file", file}, {"cause", cause}});
  return list;
}

std::vector<ExcludedFile> files_from(const Json& list) {
  std::vector<ExcludedFile> files;
  for (const Json& entry : list) files.push_back({entry.at("file"), entry.at("cause")});
  return files;
}

Verdict verdict_from(const Json& json) {
  if (!json.is_object() || json.value("kind", "") != kResultKind)
    golden::fail("not a result of 'texdec verify --json'");
  if (count_at(json, "version") > kResultVersion)
    golden::fail("it has version {}, but this texdec reads up to {}", count_at(json, "version"),
                 kResultVersion);
  if (json.contains("error"))
    golden::fail("that run ended with an error: {}", json["error"].get<std::string>());
  Verdict verdict{json.at("identity"),
                  json.at("command"),
                  count_at(json, "seed"),
                  shard_from(json.at("shard")),
                  json.at("tolerance") == "d3d11",
                  {},
                  files_from(json.at("unreadable")),
                  files_from(json.at("skipped")),
                  json.value("min_coverage", 0.0),
                  json.value("strict", false)};
  for (const Json& core : json.at("cores")) verdict.cores.push_back(core_from(core));
  if (verdict.cores.empty()) golden::fail("it has no core");
  for (CoreResult& core : verdict.cores)
    core.diagnosis.rounding.d3d11_tolerance = verdict.d3d11_tolerance;
  const tb::RunResult total = verdict.total();
  if (json.at("pass") != verdict.pass() || json.at("mismatches") != total.mismatches ||
      json.at("blocks") != total.blocks)
    golden::fail("its totals disagree with its jobs");
  return verdict;
}

}  // namespace

std::string verdict_json(const Verdict& verdict) {
  const tb::RunResult total = verdict.total();
  Json cores = Json::array();
  Json causes = Json::array();
  for (const CoreResult& core : verdict.cores) {
    cores.push_back(core_json(core));
    for (const Json& cause : causes_json(core.diagnosis)) causes.push_back(cause);
  }
  const BinCount bins = verdict.coverage();
  return json_text({{"kind", kResultKind},
                    {"version", kResultVersion},
                    {"pass", verdict.pass()},
                    {"result", golden::lower_case(verdict.word())},
                    {"unchecked", verdict.scope().unchecked},
                    {"assumed", verdict.scope().assumed},
                    {"strict", verdict.strict},
                    {"blocks", total.blocks},
                    {"cycles", total.cycles},
                    {"mismatches", total.mismatches},
                    {"profile", verdict.cores.at(0).diagnosis.rounding.name()},
                    {"causes", causes},
                    {"seed", verdict.seed},
                    {"coverage", {{"covered", bins.covered}, {"total", bins.total}}},
                    {"min_coverage", verdict.min_coverage},
                    {"tolerance", verdict.d3d11_tolerance ? "d3d11" : "exact"},
                    {"command", verdict.command},
                    {"identity", verdict.identity},
                    {"shard", shard_json(verdict.shard)},
                    {"unreadable", files_json(verdict.unreadable)},
                    {"skipped", files_json(verdict.skipped)},
                    {"cores", cores}});
}

Verdict read_verdict(const std::string& file) {
  const std::string text = golden::read_text_file(file);
  try {
    return verdict_from(Json::parse(text));
  } catch (const Json::exception& error) {
    golden::fail("{}: not a whole result of 'texdec verify --json': {}", file, error.what());
  } catch (const std::invalid_argument& error) {
    golden::fail("{}: its core is impossible: {}", file, error.what());
  } catch (const golden::Error& error) {
    golden::fail("{}: {}", file, error.what());
  }
}

}  // namespace texdec::sim
