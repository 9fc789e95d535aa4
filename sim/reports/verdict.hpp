// The result of a verify run, and the forms in which it is told.
#pragma once

#include "sim/cli/stimulus_options.hpp"
#include "sim/reports/diagnosis.hpp"
#include "tb/bench/testbench.hpp"

namespace texdec::sim {

struct JobResult {
  std::string name;
  tb::RunResult run;
};

struct CoreResult {
  model::Config config;
  std::string title;
  tb::Coverage coverage;
  std::vector<JobResult> jobs{};
  std::vector<std::string> sources{};  ///< The files of a user's design, as they were compiled.
  Diagnosis diagnosis{};

  /// "texel core: bc1,bc2,bc3 in d3d9".
  [[nodiscard]] std::string heading() const;

  [[nodiscard]] tb::RunResult total() const;
  /// Something was wrong, and no guess in the map can have caused it.
  [[nodiscard]] bool fails() const;
  /// As diagnosis_text().
  [[nodiscard]] std::string causes_and_scope(bool strict = false) const;
};

struct BinCount {
  std::size_t covered = 0, total = 0;

  /// Rounded down to a tenth, so that 100 means no hole.
  [[nodiscard]] double percent() const;
};

struct Verdict {
  std::string identity;  ///< The same in all shards of one run, and in no other.
  std::string command;
  std::uint64_t seed = 0;
  tb::Shard shard{};
  bool d3d11_tolerance = false;
  std::vector<CoreResult> cores{};
  std::vector<ExcludedFile> unreadable{}, skipped{};
  double min_coverage = 0;  ///< In percent.
  bool strict = false;      ///< Any assumption or unchecked item makes it incomplete.

  [[nodiscard]] tb::RunResult total() const;
  [[nodiscard]] BinCount coverage() const;
  [[nodiscard]] bool lacks_coverage() const;
  [[nodiscard]] tb::Scope scope() const;
  [[nodiscard]] int exit_status() const;
  /// PASS, FAIL or INCOMPLETE.
  [[nodiscard]] const char* word() const;
  [[nodiscard]] bool pass() const { return exit_status() == kDone; }
  /// Adds another shard of the same run.
  void merge(const Verdict& other);
};

// verdict_text.cpp
std::string summary_line(const Verdict& verdict);
std::string verdict_text(const Verdict& verdict, bool all_holes);

// verdict_json.cpp
std::string verdict_json(const Verdict& verdict);
/// Throws golden::Error, which names the file.
Verdict read_verdict(const std::string& file);

// junit.cpp
std::string verdict_junit(const Verdict& verdict);

inline constexpr const char* kStrictHelp =
    "End with status 3 if anything is assumed or not checked";

/// The options that say how a verdict is told.
struct OutputOptions {
  bool as_json = false, all_holes = false, strict = false;
  std::string junit_file;
  std::optional<double> min_coverage;

  void declare(Arguments& arguments);
  /// Sets the verdict's least coverage, and returns the exit status.
  [[nodiscard]] int report(Verdict& verdict);
  /// For a run whose every input was refused. Those errors have been printed.
  [[nodiscard]] int report_unreadable(const std::vector<ExcludedFile>& files);
  /// Calls `run`. If that throws before it has told a verdict, the error becomes the result.
  [[nodiscard]] int with_error_result(const std::function<int()>& run);

 private:
  bool has_reported_ = false;
};

}  // namespace texdec::sim
