-- A DXT1 decoder with a valid flag, a latency of 2 and BGRA8 texels, which truncates. Its wide
-- constants and its `when others` are what GHDL 2.0 gets wrong in Verilog.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity dxt_block is
  generic (OPAQUE_BLACK : boolean := false);
  port (
    clock, reset, in_valid : in  std_logic;
    compressed             : in  std_logic_vector(63 downto 0);
    out_valid              : out std_logic;
    output                 : out std_logic_vector(511 downto 0));
end entity;

architecture rtl of dxt_block is
  subtype texel is std_logic_vector(31 downto 0);
  constant OPAQUE : std_logic_vector(63 downto 0) := x"FF000000FF000000";
  signal palette : std_logic_vector(127 downto 0);
  signal indices : std_logic_vector(31 downto 0);
  signal valid   : std_logic;

  function widen(c : std_logic_vector(15 downto 0)) return texel is
  begin
    return x"00" & c(15 downto 11) & c(15 downto 13) & c(10 downto 5) & c(10 downto 9)
      & c(4 downto 0) & c(4 downto 2);
  end function;

  function mix(a, b : texel; weight : natural) return texel is
    variable result : texel := x"FF000000";
  begin
    for i in 0 to 2 loop
      result(8 * i + 7 downto 8 * i) := std_logic_vector(resize(
        (weight * resize(unsigned(a(8 * i + 7 downto 8 * i)), 10) + unsigned(b(8 * i + 7 downto 8 * i)))
        / (weight + 1), 8));
    end loop;
    return result;
  end function;
begin
  process (clock)
    variable a, b : texel;
  begin
    if rising_edge(clock) then
      a := widen(compressed(15 downto 0));
      b := widen(compressed(31 downto 16));
      palette(63 downto 0) <= (b & a) or OPAQUE;
      if unsigned(compressed(15 downto 0)) > unsigned(compressed(31 downto 16)) then
        palette(127 downto 64) <= mix(b, a, 2) & mix(a, b, 2);
      elsif OPAQUE_BLACK then
        palette(127 downto 64) <= x"FF000000" & mix(a, b, 1);
      else
        palette(127 downto 64) <= x"00000000" & mix(a, b, 1);
      end if;
      indices <= compressed(63 downto 32);
      valid <= in_valid and not reset;
      out_valid <= valid and not reset;
      for i in 0 to 15 loop
        case to_integer(unsigned(indices(2 * i + 1 downto 2 * i))) is
          when 0 => output(32 * i + 31 downto 32 * i) <= palette(31 downto 0);
          when 1 => output(32 * i + 31 downto 32 * i) <= palette(63 downto 32);
          when 2 => output(32 * i + 31 downto 32 * i) <= palette(95 downto 64);
          when others => output(32 * i + 31 downto 32 * i) <= palette(127 downto 96);
        end case;
      end loop;
    end if;
  end process;
end architecture;
