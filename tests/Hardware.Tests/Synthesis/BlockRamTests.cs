using CppHardware.Codegen.Templating;
using CppHardware.Codegen.Tools;

namespace CppHardware.Tests.Hardware;

public sealed class BlockRamTests
{
    // Only the writing port's clock ticks for the write, and only the reading port's for the read.
    private const string Bench = """
        module bench;
            reg read_clk = 0, write_clk = 0, writing = 1;
            wire [15:0] word;
            RAMB18E2 #(.READ_WIDTH_A(18), .WRITE_WIDTH_B(18), .DOA_REG(0), .DOB_REG(0)) ram (
                .CLKARDCLK(read_clk), .CLKBWRCLK(write_clk), .ENARDEN(1'b1), .ENBWREN(1'b1),
                .ADDRENA(1'b1), .ADDRENB(1'b1), .RSTRAMARSTRAM(1'b0), .RSTRAMB(1'b0), .SLEEP(1'b0),
                .ADDRARDADDR(14'd48), .ADDRBWRADDR(14'd48), .WEBWE({4{writing}}),
                .DINBDIN(16'hcafe), .DOUTADOUT(word)
            );
            initial begin
                #1 write_clk = 1;
                #1 writing = 0;
                #1 read_clk = 1;
                #1 $display("%h", word);
            end
        endmodule
        """;

    [Fact]
    public void EachPortRunsOnItsOwnClock()
    {
        using var scratch = new Scratch();
        scratch.Write("bench.v", TemplateEngine.Text("synthesis/block_ram.v") + Bench);
        ExternalProgram.OnPath("iverilog", "iverilog")
            .Succeed(["-g2005", "-o", "bench.vvp", "-s", "bench", "bench.v"], scratch.Folder, default);

        string shown = ExternalProgram.OnPath("vvp", "iverilog").Succeed(["-n", "bench.vvp"], scratch.Folder, default);
        Assert.Equal("cafe", shown.Trim());
    }
}
