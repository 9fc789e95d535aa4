#include "tb/design/simulator_options.hpp"

#include <string>

#include "golden/io/lower_case.hpp"

namespace texdec::tb {
namespace {

// In lower case and with one dash. A star stands for any ending.
constexpr std::string_view kAlone =
    // Verilator
    "-sv -wall -wno-* -werror-* -wwarn-* -wfuture-* -wpedantic -cc -sc -exe -build -binary -main "
    "-lint-only -assert -no-assert -timing -no-timing -trace -trace-fst -trace-vcd -trace-saif "
    "-trace-structs -trace-params -trace-underscore -trace-coverage -no-trace* -coverage-line "
    "-coverage-toggle -coverage-user -coverage-expr -coverage-underscore -coverage -public* -vpi "
    "-stats* -quiet* -o0 -o1 -o2 -o3 -o4 -o5 -autoflush -x-initial-edge -relative-includes -mmd "
    "-mp "
    "-no-mmd -savable -flatten -hierarchical -prof* -no-decoration -skip-identical "
    "-no-skip-identical -report-unoptflat -bbox-sys -bbox-unsup -fno-* -pins-sc-uint -pins-uint8 "
    "+verilator+* +librescan "
    // VCS
    "-sverilog -full64 -debug* -kdb* -lca -notice -line -q -r -nc -mupdate -timescale=* "
    "-override_timescale=* -unit_timescale=* -mdir=* -xprop* -licqueue -licwait -fsdb -gui* -ucli "
    "-j1* -j2* -j3* -j4* -j5* -j6* -j7* -j8* -j9* -error=* -suppress=* -diag=* -partcomp* -v2005 "
    "+v2k +vcs+* +lint=* +warn=* +vpi +acc* +cli* +memcbk +rad +nospecify +notimingcheck* "
    "+no_notifier +delay_mode_* +neg_tchk +maxdelays +mindelays +typdelays +libverbose +error+* "
    "+plusarg_save +ntb_random_seed* +incr +sv +nowarn* "
    // Xcelium
    "-64bit -64 -32 -elaborate -compile -clean -messages -mess -status -nocopyright -nolog "
    "-linedebug "
    "-notimingchecks -nospecify -licq -uvm -uvmlinedebug -update -exit -disable_sem2009 -v93 "
    "-v200x "
    "-relax -smartorder -covoverwrite -ieee1364 -endlib -libverbose -allowredefinition +access+* "
    "+nc64bit +ncaccess+* +xmaccess+* +nctimescale+* +xmtimescale+* "
    // Questa
    "-mfcu* -sfcu -incr -lint* -nologo -source -pedanticerrors -permissive -svinputport=* "
    "-sv05compat "
    "-sv09compat -sv12compat -sv17compat -vlog01compat -novopt -vopt -voptargs=* -hazards -93 "
    "-2002 "
    "-2008 -explicit -c -batch -fsmverbose* -nocovercells -covercells -assertdebug +cover* "
    "+fcover ";

constexpr std::string_view kWithValue =
    "-timescale -timescale-override -override_timescale -default_timescale -vtimescale -mdir -o -j "
    "-prefix -mod-prefix -cflags -ldflags -makeflags -threads -build-jobs -verilate-jobs -x-assign "
    "-x-initial -trace-depth -trace-max-array -trace-max-width -trace-threads -unroll-count "
    "-unroll-stmts -output-split -output-split-cfuncs -output-split-ctrace -error-limit -compiler "
    "-converge-limit -inline-mult -max-num-width -pins-bv -clk -no-clk -l2-name -waiver-output "
    "-coverage-max-width -l -log -logfile -cm -cm_dir -cm_name -cm_hier -ntb_opts -access -nowarn "
    "-errormax -xmlibdirname -nclibdirname -xmlibdirpath -snapshot -input -seed -svseed -covfile "
    "-covtest -covworkdir -covdut -uvmhome -xmerror -xmwarn -xmfatal -ncerror -delay_mode -makelib "
    "-work -suppress -warning -error -note -fatal -modelsimini -do -t -coveropt -sv_seed ";

bool is_listed(std::string_view list, std::string_view word) {
  for (std::size_t end = 0; !list.empty(); list.remove_prefix(end + 1)) {
    end = list.find(' ');
    const std::string_view entry = list.substr(0, end);
    if (entry.ends_with('*') ? word.starts_with(entry.substr(0, end - 1)) : word == entry)
      return true;
  }
  return false;
}

}  // namespace

std::optional<int> harmless_option_values(std::string_view word) {
  const std::string plain = golden::lower_case(word.substr(word.starts_with("--") ? 1 : 0));
  if (is_listed(kWithValue, plain)) return 1;
  if (is_listed(kAlone, plain) || is_listed(kWithValue, plain.substr(0, plain.find('='))) ||
      word.starts_with("-W"))
    return 0;
  return std::nullopt;
}

}  // namespace texdec::tb
