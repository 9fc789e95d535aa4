// Causes are for readers. What is stored, so that shards can be merged, is their symptoms.
#include "golden/analysis/explain.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/json.hpp"
#include "sim/reports/diagnosis.hpp"

namespace texdec::sim {
namespace {

std::string hex_of(const golden::Block& block, std::size_t bytes) {
  std::string hex = golden::block_hex(block, bytes);
  std::erase(hex, ' ');
  return hex;
}

unsigned below(const Json& json, unsigned limit) {
  if (!json.is_number_unsigned() || json >= limit)
    golden::fail("a symptom has {} where a number below {} belongs", json.dump(), limit);
  return json;
}

Json symptom_json(const tb::Symptom& symptom, const tb::MismatchCount& tally) {
  Json json{{"key",
             {symptom.kind, symptom.name, symptom.code, symptom.unit, symptom.mode, symptom.index,
              symptom.channels}},
            {"tally",
             {tally.count, tally.in_other_mode, tally.texels, tally.relations, tally.error_bits,
              tally.largest_error}}};
  if (tally.only_endpoints) json["endpoints"] = *tally.only_endpoints;
  if (const auto& example = tally.example)
    json["example"] = {hex_of(example->block.bytes, 16),
                       example->block.code,
                       example->texel,
                       example->golden,
                       example->rtl,
                       example->block.tile};
  return json;
}

tb::Symptoms::value_type symptom_from(const Json& json) {
  const Json& key = json.at("key");
  const Json& counts = json.at("tally");
  tb::MismatchCount tally{counts.at(0), counts.at(1), counts.at(2),
                          counts.at(3), counts.at(4), counts.at(5)};
  if (json.contains("endpoints")) tally.only_endpoints = json["endpoints"];
  if (json.contains("example")) {
    const Json& example = json["example"];
    tally.example = {
        {golden::parse_block_hex(example.at(0).get<std::string>(), golden::Format::bc7),
         below(example.at(1), 256), below(example.at(5), 16)},
        below(example.at(2), 16),
        example.at(3),
        example.at(4)};
  }
  return {{static_cast<tb::Symptom::Kind>(below(key.at(0), tb::Symptom::kKinds)), key.at(1),
           below(key.at(2), golden::kCodes), static_cast<tb::Unit>(below(key.at(3), 32)),
           below(key.at(4), 64), below(key.at(5), 32), below(key.at(6), 16)},
          tally};
}

}  // namespace

Json causes_json(const Diagnosis& diagnosis) {
  Json list = Json::array();
  for (const tb::Cause& cause : diagnosis.causes()) {
    Json json{{"summary", cause_summary(cause)},
              {"count", cause.count},
              {"format", nullptr},
              {"block", nullptr},
              {"kind", cause.is_rounding ? "rounding" : "fault"},
              {"fault", cause.fault.empty() ? Json() : Json(cause.fault)},
              {"design", diagnosis.top}};
    if (const auto& example = cause.example) {
      const auto format = golden::format_of_code(example->block.code);
      if (format) json["format"] = info(*format).name;
      json["block"] = hex_of(example->block.bytes, format ? info(*format).block_bytes : 16);
      const auto [x, y] = golden::place_in_block(example->block.tile, example->texel);
      if (!example->golden.empty())
        json.update({{"texel", y * (format ? info(*format).width : 4) + x},
                     {"golden", example->golden},
                     {"rtl", example->rtl}});
    }
    list.push_back(json);
  }
  return list;
}

Json diagnosis_json(const Diagnosis& diagnosis) {
  const tb::Rounding& rounding = diagnosis.rounding;
  Json sums = Json::array();
  for (std::size_t sum = 0; sum < tb::kSums; ++sum) {
    sums.push_back((rounding.own_sums >> sum & 1) != 0
                       ? "own"
                       : arithmetic(rounding.borrowed[sum].value_or(rounding.profile)).name);
  }
  Json symptoms = Json::array();
  for (const auto& [symptom, tally] : diagnosis.symptoms)
    symptoms.push_back(symptom_json(symptom, tally));
  return {{"top", diagnosis.top},
          {"nearest_profile", arithmetic(rounding.profile).name},
          {"sums", sums},
          {"found_rounding", diagnosis.found_rounding},
          {"map", diagnosis.map},
          {"found_map", diagnosis.found_map},
          {"remarks", diagnosis.found_map ? diagnosis.map_scope.all() : std::vector<std::string>()},
          {"unchecked", diagnosis.map_scope.unchecked},
          {"assumed", diagnosis.map_scope.assumed},
          {"shows_rounding", diagnosis.shows_rounding},
          {"channels", diagnosis.channels},
          {"ports", diagnosis.ports},
          {"lanes", diagnosis.lanes},
          {"map_command", diagnosis.map_command},
          {"symptoms", symptoms}};
}

Diagnosis diagnosis_from(const Json& json) {
  Diagnosis diagnosis{
      json.at("top"),
      {golden::parse_profile(json.at("nearest_profile").get<std::string>())},
      json.at("found_rounding"),
      json.at("map"),
      json.at("found_map"),
      // Older results have only remarks, none of which changed their status.
      {json.value("unchecked", Json::array()), json.value("assumed", json.at("remarks"))},
      {},
      json.value("shows_rounding", true),
      json.value("channels", ""),
      json.value("ports", ""),
      json.value("lanes", std::size_t{0}),
      json.value("map_command", "")};
  tb::Rounding& rounding = diagnosis.rounding;
  for (std::size_t sum = 0; sum < tb::kSums; ++sum) {
    const std::string name = json.at("sums").at(sum);
    if (name == "own")
      rounding.own_sums |= 1U << sum;
    else if (golden::parse_profile(name) != rounding.profile)
      rounding.borrowed[sum] = golden::parse_profile(name);
  }
  for (const Json& symptom : json.at("symptoms")) diagnosis.symptoms.insert(symptom_from(symptom));
  return diagnosis;
}

}  // namespace texdec::sim
