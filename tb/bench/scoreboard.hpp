#pragma once

#include <deque>

#include "golden/analysis/d3d11_bound.hpp"
#include "tb/bench/signals.hpp"

namespace texdec::tb {

/// What the monitor tells of the ports.
class TransferListener : public virtual sc_core::sc_interface {
 public:
  virtual void request_offered(const Inputs& request) = 0;
  /// `model` is the model's answer in the same cycle, if there is a model.
  virtual void beat_taken(const Outputs& beat, const Outputs* model) = 0;
  virtual void reset() = 0;

  [[nodiscard]] virtual std::size_t outstanding() const = 0;
  [[nodiscard]] virtual int beats_of_oldest() const = 0;
  [[nodiscard]] virtual std::uint64_t oldest_block() const = 0;
  /// Lines for a failure: the oldest request, and the beat that it waits for.
  [[nodiscard]] virtual std::string describe_oldest() const = 0;
};

/// Checks every beat, in order, against the golden codec's decoding of the request on the ports.
class Scoreboard : public sc_core::sc_module, public TransferListener {
 public:
  Scoreboard(const sc_core::sc_module_name& name, Run& run) : sc_module(name), run_(run) {}

  void request_offered(const Inputs& request) override;
  void beat_taken(const Outputs& beat, const Outputs* model) override;
  void reset() override;

  [[nodiscard]] std::size_t outstanding() const override { return waiting_.size(); }
  [[nodiscard]] int beats_of_oldest() const override { return beat_; }
  [[nodiscard]] std::uint64_t oldest_block() const override {
    return waiting_.front().answer->number;
  }
  [[nodiscard]] std::string describe_oldest() const override;

 private:
  /// Shared by the 16 requests that the texel core gets for one block.
  struct Answer {
    CodedBlock block;
    std::uint64_t number;
    PortTexels texels;
    unsigned seen = 0, wrong = 0;  ///< A bit for each texel.
    std::unique_ptr<golden::D3d11Bound> bound{};
  };
  struct Waiting {
    Answer* answer;
    unsigned first_texel;
    bool last;
    std::uint64_t tag;
  };

  void check_sideband(const Waiting& request, const Outputs& beat, bool last_beat);
  void report_sideband(const char* port, std::uint64_t value, std::uint64_t wanted,
                       const char* rule);
  /// The first channel that fails, if any.
  std::optional<std::size_t> judge(Answer& answer, std::size_t texel, std::uint64_t bits);
  void report_texel(Answer& answer, std::size_t texel, std::size_t channel, std::uint64_t bits,
                    std::optional<std::uint64_t> model_bits);
  [[nodiscard]] std::string locate(const Answer& answer, std::size_t texel) const;

  Run& run_;
  std::deque<Answer> answers_;  ///< Of consecutive blocks, from the oldest that is not whole.
  std::deque<Waiting> waiting_;
  int beat_ = 0;
};

}  // namespace texdec::tb
