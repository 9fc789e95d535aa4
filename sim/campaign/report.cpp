#include "sim/campaign/report.hpp"

#include <fmt/format.h>
#include <openssl/evp.h>

#include <utility>

#include "embedded/kReportStyle.hpp"
#include "golden/analysis/explain.hpp"
#include "sim/campaign/report_pictures.hpp"
#include "sim/reports/markup.hpp"

namespace texdec::sim {
namespace {

std::string figure(const golden::Bytes& png, const std::string& caption) {
  golden::Bytes base64(png.size() / 3 * 4 + 5);
  base64.resize(static_cast<std::size_t>(
      EVP_EncodeBlock(base64.data(), png.data(), static_cast<int>(png.size()))));
  return fmt::format(
      "<figure><img alt=\"{0}\" "
      "src=\"data:image/png;base64,{1}\"><figcaption>{0}</figcaption></figure>\n",
      caption, std::string(base64.begin(), base64.end()));
}

std::string table_row(const std::vector<std::string>& cells, const char* tag = "td") {
  std::string text = "<tr>";
  for (const std::string& cell : cells)
    text += fmt::format("<{0}>{1}</{0}>", tag, escape_markup(cell));
  return text + "</tr>\n";
}

std::string failures_section(const Campaign& campaign, const Verdict& verdict, const Focus& focus) {
  if (!focus.failure) return "";
  const model::Config& config = campaign.subjects[focus.subject].config;
  const tb::Stimulus stimulus =
      campaign.inputs.jobs[focus.job].load(campaign.subjects[focus.subject].map);
  std::string text = "<h2>First failures</h2>\n";
  bool first = true;
  for (const tb::Failure& failure : verdict.cores[focus.subject].jobs[focus.job].run.failures) {
    text += fmt::format("<pre>{}</pre>\n", escape_markup(failure.text));
    if (!failure.block) continue;
    const tb::CodedBlock block = stimulus.block(*failure.block);
    if (!config.builds(block.code)) continue;
    const std::array profile{tb::golden_profile(config)};
    text +=
        fmt::format("<details{}><summary>The block, explained</summary><pre>{}</pre></details>\n",
                    std::exchange(first, false) ? " open" : "",
                    escape_markup(explain_block(static_cast<golden::Format>(block.code), profile,
                                                block.bytes)));
  }
  return text;
}

std::string diagnosis_section(const CoreResult& core, bool strict) {
  const std::string text = core.causes_and_scope(strict);
  if (text.empty()) return "";
  return fmt::format("<h2>{}</h2>\n<pre>{}</pre>\n", core.fails() ? "Causes" : "Scope",
                     escape_markup(text));
}

std::string core_section(const CoreResult& core) {
  std::string text = fmt::format("<h2>{}</h2>\n", escape_markup(core.heading()));
  if (core.diagnosis.found_map)
    text += fmt::format("<pre>{}</pre>\n", escape_markup(found_map_text(core.diagnosis)));
  text += "<table>\n";
  text += table_row({"Stimulus", "Blocks", "Cycles", "Resets", "Mismatches"}, "th");
  for (const auto& [name, run] : core.jobs)
    text += table_row({name, std::to_string(run.blocks), std::to_string(run.cycles),
                       std::to_string(run.resets), std::to_string(run.mismatches)});
  text += "</table>\n<p></p>\n<table>\n" + table_row({"Coverage", "Bins hit", "First holes"}, "th");
  for (const tb::CoverGroup& group : core.coverage.groups()) {
    if (group.total() > 0)
      text += table_row({group.name(), fmt::format("{} of {}", group.covered(), group.total()),
                         fmt::format("{}", fmt::join(group.holes(2), "; "))});
  }
  return text + "</table>\n";
}

}  // namespace

std::string report_page(const Campaign& campaign, const Verdict& verdict) {
  const Focus focus = Campaign::focus_of(verdict);
  const ReportPictures pictures = take_pictures(campaign, focus);
  std::string page = fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
      "content=\"width=device-width\">\n"
      "<title>texdec verify: {0}</title>\n<style>\n{1}</style>\n<h1 "
      "class=\"{2}\">{0}</h1>\n<pre>{3}</pre>\n<h2>{4}</h2>\n",
      escape_markup(summary_line(verdict)), kReportStyle, golden::lower_case(verdict.word()),
      escape_markup(verdict.command), escape_markup(pictures.caption));
  page += "<div class=\"pictures\">\n" + figure(pictures.expected, "Golden codec") +
          figure(pictures.design, "The design") +
          figure(pictures.difference, "Red differs; grey did not run") + "</div>\n";
  for (const CoreResult& core : verdict.cores) page += diagnosis_section(core, verdict.strict);
  page += failures_section(campaign, verdict, focus);
  for (const CoreResult& core : verdict.cores) page += core_section(core);
  if (!verdict.unreadable.empty() || !verdict.skipped.empty())
    page += "<h2>Files that did not run</h2>\n";
  for (const auto* files : {&verdict.unreadable, &verdict.skipped}) {
    for (const ExcludedFile& file : *files)
      page += fmt::format("<p>{}</p>\n", escape_markup(file.cause));
  }
  return page + "</html>\n";
}

}  // namespace texdec::sim
