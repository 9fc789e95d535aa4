#include "golden/analysis/identify.hpp"

#include <fmt/core.h>

#include "golden/io/error.hpp"
#include "sim/campaign/identify_design.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

std::string profile_names(const std::vector<golden::Profile>& profiles) {
  std::string names;
  for (const golden::Profile profile : profiles)
    names += fmt::format("{}{}", names.empty() ? "" : ", ", arithmetic(profile).name);
  return names;
}

std::string match_line(const golden::Identification& found) {
  if (found.exact.empty()) return "no profile matches exactly\n";
  if (found.exact.size() == 1) return profile_names(found.exact) + " matches exactly\n";
  return profile_names(found.exact) + " match exactly: this input cannot tell them apart\n";
}

std::string distance_table(const golden::Identification& found) {
  std::string text = fmt::format("\n{:10}{:>18}{:>15}{:>12}\n", "profile", "texels that differ",
                                 "largest error", "mean error");
  for (const golden::ProfileDistance& distance : found.distances) {
    text += fmt::format("{:10}{:>18}{:>15}{:>12.4f}\n", arithmetic(distance.profile).name,
                        distance.differing_texels, distance.largest_error, distance.mean_error);
  }
  return text + "\n";
}

std::string bound_line(const golden::Identification& found) {
  if (!found.bound_share)
    return "Direct3D 11 bound: not checked, as the picture is un-premultiplied\n";
  return fmt::format(
      "Direct3D 11 bound: {}; the largest error is {:.2f} of it; {} value(s) that should be "
      "exactly 0 or 1 are not\n",
      found.outside_bound == 0 ? "kept" : fmt::format("broken by {} value(s)", found.outside_bound),
      *found.bound_share, found.inexact);
}

struct Identify {
  std::string file, their_file;
  golden::SurfaceId surface;
  TextureOptions reading;
  DutOptions dut;

  void declare(Arguments& arguments) {
    arguments.text("file", "FILE", file, "A texture; one from 'texdec probe' tells the most");
    arguments.text("theirs", "PNG|RAW", their_file, "Somebody's decoding of it");
    declare_surface(arguments, surface);
    reading.declare(arguments);
    dut.declare(arguments, "Identify a design instead");
    arguments.examples({"texdec identify probe.dds readback.png",
                        "texdec identify --dut decoder.sv --top decoder"});
  }

  [[nodiscard]] int run_on(const tb::Design& design) const {
    if (!file.empty()) golden::fail("give a texture and its decoding, or --dut, but not both");
    Subject subject = users_subject(design, dut, {});
    subject.choose_rounding(true, false);
    if (subject.found_map) print_lines(map_file_text(subject));
    const auto [found, result] = identify_design(subject);
    print_result((subject.shows_rounding ? match_line(found) + distance_table(found) : "") +
                 result.causes_and_scope());
    if (found.exact.empty() && !result.diagnosis.blames_only_guesses()) return kDifferent;
    return result.diagnosis.is_incomplete(false) ? kUndecided : kDone;
  }

  [[nodiscard]] int run() const {
    if (const auto design = dut.design()) return run_on(*design);
    if (their_file.empty()) golden::fail("give a texture and somebody's decoding of it, or --dut");
    golden::Texture texture = reading.open(file);
    if (texture.format == golden::Format::rgba8)
      golden::fail("{}: it holds uncompressed rgba8, which no arithmetic decodes", file);
    if (info(texture.format).is_mobile())
      golden::fail(
          "{}: {} has no profiles to tell apart: compare the decoding with that of 'texdec decode'",
          file, info(texture.format).name);
    check_surface(file, texture, surface);
    texture.unpack();
    const golden::TheirImage theirs = read_their_image(their_file, texture, surface);
    const golden::Identification found = identify(texture, surface, theirs);

    std::string text = match_line(found) + distance_table(found) + bound_line(found);
    if (theirs.reduced)
      text +=
          "note: the image has 8 bits a channel, so each profile was rounded to 8 bits; errors are "
          "in 16-bit units\n";
    for (const std::string& fault : found.faults) text += fmt::format("fault: {}\n", fault);
    if (!found.exact_but_for_faults.empty())
      text += fmt::format("apart from that, it is exactly {}\n",
                          profile_names(found.exact_but_for_faults));
    print_result(text);
    return found.exact.empty() ? kDifferent : kDone;
  }
};

}  // namespace

Action identify_command(Arguments& arguments) { return make_action<Identify>(arguments); }

}  // namespace texdec::sim
