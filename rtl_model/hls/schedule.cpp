#include "hls/schedule.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace texdec::hls {
namespace {

class Scheduler {
 public:
  Scheduler(Netlist& net, std::size_t first_signal, PipelineControl control)
      : net_(net),
        control_(control),
        datapath_(net.signals().begin() + static_cast<std::ptrdiff_t>(first_signal),
                  net.signals().end()) {}

  Scheduled run(const std::vector<NodeId>& results, int stages) {
    for (const NodeId id : datapath_) {
      const Signal& signal = net_.signal(id);
      depth_[id] = depth(signal.driver.value()) + (signal.ends_stage ? 1 : 0);
    }
    for (const NodeId result : results) full_stages_ = std::max(full_stages_, depth(result));
    stages_ = stages > 0 ? std::min(stages, full_stages_) : full_stages_;
    for (int stage = 1; stage <= stages_; ++stage) {
      net_.begin_section("Stage " + std::to_string(stage), Placement::stage);
      sections_.push_back(net_.section());
    }

    NodeId valid = control_.valid;
    for (int stage = 0; stage < stages_; ++stage) {
      valid = add_register("valid", stage, valid);
      net_.signal(valid).reset_n = control_.reset_n;
    }
    for (const NodeId id : datapath_) place(id);
    Scheduled scheduled{stages_, full_stages_, valid};
    for (const NodeId result : results) scheduled.results.push_back(seen_from(stages_, result));
    return scheduled;
  }

 private:
  /// The number of stage marks on the longest path to a node.
  int depth(NodeId id) {
    if (const auto known = depth_.find(id); known != depth_.end()) return known->second;
    int deepest = 0;
    for (const NodeId operand : net_.node(id).operands) deepest = std::max(deepest, depth(operand));
    return depth_[id] = deepest;
  }

  void place(NodeId id) {
    Signal& signal = net_.signal(id);
    const NodeId driver = signal.driver.value();
    const int stage = depth(driver) * stages_ / full_stages_;
    if (stage >= stages_) return;  // Deeper than every result, so nothing needs it.
    home_[id] = {stage, signal.name};
    signal.driver = seen_from(stage, driver);
    signal.name = net_.claim_name(prefix(stage) + signal.name);
    signal.section = sections_[static_cast<std::size_t>(stage)];
  }

  /// An expression with each of its signals delayed to `stage`, which counts from 0.
  NodeId seen_from(int stage, NodeId id) {
    if (const auto known = delayed_.find({id, stage}); known != delayed_.end())
      return known->second;
    NodeId seen = id;
    if (net_.is(id, Kind::signal)) {
      const Home& home = home_.try_emplace(id, Home{0, input_name(net_.signal(id))}).first->second;
      if (stage > home.stage) seen = add_register(home.name, stage - 1, seen_from(stage - 1, id));
    } else {
      std::vector<NodeId> operands;
      for (const NodeId operand : net_.node(id).operands)
        operands.push_back(seen_from(stage, operand));
      seen = net_.remake(id, operands);
    }
    return delayed_[{id, stage}] = seen;
  }

  NodeId add_register(const std::string& name, int stage, NodeId next) {
    return net_.add_signal({.name = prefix(stage) + name + (name.ends_with("_q") ? "" : "_q"),
                            .role = Role::flip_flop,
                            .driver = next,
                            .enable = control_.advance,
                            .section = sections_[static_cast<std::size_t>(stage)]},
                           net_.width(next));
  }

  /// What comes from another module must not take the name of a signal of this one.
  [[nodiscard]] std::string input_name(const Signal& signal) const {
    if (signal.section.module == net_.section().module) return signal.name;
    return "in_" + signal.name.substr(signal.name.starts_with("piped_") ? 6 : 0);
  }

  static std::string prefix(int stage) { return fmt::format("s{}_", stage + 1); }

  struct Home {
    int stage;
    std::string name;
  };

  Netlist& net_;
  PipelineControl control_;
  std::vector<NodeId> datapath_;
  int stages_ = 0, full_stages_ = 1;
  std::vector<Section> sections_;
  std::map<NodeId, int> depth_;
  std::map<NodeId, Home> home_;
  std::map<std::pair<NodeId, int>, NodeId> delayed_;
};

}  // namespace

Scheduled schedule(Netlist& net, std::size_t first_signal, const std::vector<NodeId>& results,
                   PipelineControl control, int stages) {
  return Scheduler(net, first_signal, control).run(results, stages);
}

}  // namespace texdec::hls
