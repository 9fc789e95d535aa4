// Classifies each mismatch as a classic fault, rounding, a traffic fault or unknown.
#pragma once

#include "tb/diagnosis/rounding_model.hpp"
#include "tb/diagnosis/symptoms.hpp"
#include "tb/discovery/port_audit.hpp"

namespace texdec::tb {

/// Makes symptoms of a run's mismatches, with the help of a second copy of the design.
class MismatchClassifier {
 public:
  /// It asks the design nothing before it must.
  MismatchClassifier(const PortMap& map, std::unique_ptr<Device> design, std::uint64_t timeout,
                     MapDoubts doubts = {})
      : design_(std::move(design)), map_(map), timeout_(timeout), doubts_(std::move(doubts)) {}

  const RoundingModel& rounding_model();
  /// What the run judges by. The precision then has the scalings that the design was seen to use.
  void set_reference(const Rounding& rounding, const Precision& precision);

  /// `before` is the block that precedes it in the stimulus.
  void note_texel(const CodedBlock& block, const CodedBlock& before, std::size_t texel,
                  PortTexel given, Symptoms& symptoms);
  /// For any other failure.
  void note_symptom(const Symptom& symptom, const MismatchCount& tally, Symptoms& symptoms) const;
  /// For a run that a broken rule ended before it saw much: the samples' own mismatches.
  void note_samples(Symptoms& symptoms);
  /// Clears each bit of each example that the symptom does not need.
  void shrink_examples(Symptoms& symptoms);

 private:
  Transactor& transactor();
  std::optional<PortTexel> ask_alone(const CodedBlock& block, std::size_t texel);
  /// Whether the wrong texel could be right if the tied inputs had other values.
  bool depends_on_ties(const CodedBlock& block, std::size_t texel, PortTexel given);
  [[nodiscard]] Symptom tie_symptom() const;
  /// If `given` is the answer to `before`, the one thing in which that request differs; else empty.
  std::string stale_difference(const CodedBlock& block, const CodedBlock& before, std::size_t texel,
                               PortTexel given);
  /// `given` is the design's answer when it is asked for that texel alone.
  Symptoms classify(const CodedBlock& block, std::size_t texel, PortTexel given);
  [[nodiscard]] Symptom symptom_of(const CodedBlock& block, std::size_t texel, std::size_t channel,
                                   PortTexel given, PortTexel wanted);
  /// Without `clears_bits` it only asks the design what the example gives.
  void shrink(const Symptom& symptom, Example& example, bool clears_bits);

  std::unique_ptr<Device> design_;
  PortMap map_;
  std::uint64_t timeout_;
  MapDoubts doubts_;
  Rounding rounding_;
  std::unique_ptr<Transactor> transactor_;
  std::map<unsigned, unsigned> silences_;  ///< By format code: requests in a row with no answer.
  std::optional<RoundingModel> rounding_model_;
};

}  // namespace texdec::tb
