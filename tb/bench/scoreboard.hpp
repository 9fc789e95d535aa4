// The scoreboard of a decoder's testbench.
#pragma once

#include <deque>

#include "tb/bench/queue.hpp"
#include "tb/bench/run.hpp"
#include "tb/coverage/coverage.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// The line of a failure that shows its block.
std::string block_line(const CodedBlock& block);

/// Checks every beat, in order, against the golden codec's decoding of its request.
class Scoreboard {
 public:
  Scoreboard(const PortMap& map, Run& run, Coverage& coverage)
      : map_(map), run_(run), coverage_(coverage), uses_bound_(run.options.rounding.uses_bound()) {}

  void expect(const Request& request);
  /// A request must be outstanding. The model's pins, if there is a model, explain a wrong texel.
  void check(const Beat& beat, const Pins* model);
  void reset();

  [[nodiscard]] std::size_t outstanding() const { return waiting_.size(); }
  [[nodiscard]] unsigned beats_of_oldest() const { return beat_; }
  [[nodiscard]] std::uint64_t oldest_block() const { return waiting_.front().answer->number; }
  [[nodiscard]] const CodedBlock& oldest_bytes() const { return waiting_.front().answer->block; }
  /// Lines for a failure: the oldest request, and the beat that it waits for.
  [[nodiscard]] std::string describe_oldest() const;

 private:
  /// Shared by all the requests for one block.
  struct Answer {
    CodedBlock block;
    std::uint64_t number;
    std::optional<TexelChecker>
        checker{};  ///< Empty for a format that the design lacks, which gives zeros.
    PortTexel counted = ~PortTexel{0};
    unsigned decoded = 0, seen = 0, wrong = 0;  ///< A bit for each texel.

    [[nodiscard]] PortTexel wanted(std::size_t texel) const {
      return checker ? checker->expected()[texel] : 0;
    }
  };
  struct Waiting {
    Answer* answer;
    unsigned part;
    bool last;
    std::uint64_t tag;
  };

  void check_sideband(const Waiting& request, const Beat& beat, bool last_beat);
  void report_sideband(const Signal& port, std::uint64_t value, std::uint64_t wanted,
                       const std::string& rule);
  /// The first channel that fails, if any.
  std::optional<std::size_t> judge(Answer& answer, std::size_t texel, PortTexel bits);
  void report_texel(Answer& answer, std::size_t texel, std::size_t channel, PortTexel bits,
                    std::optional<PortTexel> model_bits);
  [[nodiscard]] std::string locate(const Answer& answer, std::size_t texel) const;

  const PortMap& map_;
  Run& run_;
  Coverage& coverage_;
  bool uses_bound_;
  unsigned beat_ = 0;
  std::uint64_t tiles_done_ = 0;
  std::deque<Answer> answers_;  ///< Of consecutive blocks, from the oldest that is not whole.
  Queue<Waiting> waiting_;
};

}  // namespace texdec::tb
