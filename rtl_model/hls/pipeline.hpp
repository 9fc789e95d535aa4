// A pure function, spread over clocks. All stages advance together, and each has a valid bit.
// A module has at most one pipeline, and each pipeline stalls by itself.
#pragma once

#include <stdexcept>

#include "hls/register.hpp"
#include "hls/schedule.hpp"

namespace texdec::hls {

template <class D, class Result>
class Pipeline;

/// Since the stages are pure and move together, computing a result as it enters and then delaying
/// it gives the ports of the staged hardware on every cycle, with no copying between stages.
template <class Result>
class Pipeline<Concrete, Result> {
 public:
  explicit Pipeline(int stages) : stages_(static_cast<unsigned>(stages)) {
    if (stages < 1 || stages_ >= kSlots)
      throw std::logic_error("the pipeline's depth is out of range");
  }

  [[nodiscard]] Bit<Concrete> valid() const { return Bit<Concrete>::of(valid_ >> (stages_ - 1)); }
  [[nodiscard]] const Result& result() const { return slots_[(entered_ - stages_) % kSlots]; }

  template <class Compute>
  void clock(Bit<Concrete> reset_n, Bit<Concrete> advance, Bit<Concrete> valid, Compute compute) {
    if (advance.bits != 0) {
      if (valid.bits != 0) compute(slots_[entered_ % kSlots]);
      ++entered_;
      valid_ = valid_ << 1 | valid.bits;
    }
    if (reset_n.bits == 0) valid_ = 0;
  }

 private:
  static constexpr unsigned kSlots = 32;

  std::array<Result, kSlots> slots_{};
  unsigned stages_, entered_ = 0, valid_ = 0;
};

template <class Result>
class Pipeline<Symbolic, Result> {
 public:
  /// With 0 stages, every stage mark of the function gets its registers.
  explicit Pipeline(int stages) : scheduled_{stages} {}

  // The last stage does not exist before clock(), so its users get wires that clock() connects.
  [[nodiscard]] Bit<Symbolic> valid() const { return valid_; }
  [[nodiscard]] const Result& result() const { return result_; }
  [[nodiscard]] const Scheduled& scheduled() const { return scheduled_; }

  template <class Compute>
  void clock(Bit<Symbolic> reset_n, Bit<Symbolic> advance, Bit<Symbolic> valid, Compute compute) {
    Netlist& net = Symbolic::net();
    const Section outer = net.section();
    const std::size_t first_signal = net.signals().size();
    Result computed;
    compute(computed);
    std::vector<NodeId> results;
    for (const Field& field : fields_of(computed))
      results.push_back(net.name(net.unclaimed(field.name.empty() ? "result" : field.name, "_out"),
                                 *field.bits, true, {__FILE__, ""}));
    scheduled_ = schedule(net, first_signal, results, {advance.bits, valid.bits, reset_n.bits},
                          scheduled_.stages);

    net.begin_section("The last stage's result", Placement::stage);
    const auto connect = [&](NodeId wire, NodeId value) {
      net.signal(wire).driver = value;
      net.signal(wire).section = net.section();
    };
    connect(valid_.bits, scheduled_.valid);
    auto next = scheduled_.results.begin();
    for (const Field& field : fields_of(result_)) connect(*field.bits, *next++);
    net.pipeline_stages[outer.module] = scheduled_.stages;
    net.resume(outer);
  }

 private:
  Scheduled scheduled_;
  Bit<Symbolic> valid_ = declare_fields<Bit<Symbolic>>("piped_valid", "", Role::wire);
  Result result_ = declare_fields<Result>("piped", "", Role::wire);
};

/// Starts a part of the RTL under its own banner.
template <class D>
void begin_section(const char* title, Placement placement) {
  if constexpr (std::is_same_v<D, Symbolic>) Symbolic::net().begin_section(title, placement);
}

}  // namespace texdec::hls
