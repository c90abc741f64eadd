
// Models of the UltraScale+ block RAMs, which Yosys's library has only as empty boxes.
// They are cpphw's, not the vendor's.
//
// They cover what a node's netlist uses: one port that writes and one that reads, each on its clock, at the same width,
// with no output register. Any other use stops the simulation. Initial contents are ignored, and a read of the address
// being written returns the inverse of what was there, so a netlist that depends on either differs from the model.

module cpphw_block_ram #(
    parameter integer BYTES        = 4,   // of one port's data pins
    parameter integer ADDRESS_BITS = 15,  // the address counts data bits, without parity
    parameter integer READ_A = 0, READ_B = 0, WRITE_A = 0, WRITE_B = 0, REGISTERED = 0
) (
    input  wire                    clk_a, clk_b,          // the shell's FIFOs have two clocks
    input  wire                    enable_a, enable_b,    // the port acts in this cycle
    input  wire                    unmodelled,            // a pin that has no model is in use
    input  wire [ADDRESS_BITS-1:0] address_a, address_b,  // in data bits
    input  wire [BYTES-1:0]        write_a,               // port A's byte strobes
    input  wire [2*BYTES-1:0]      write_b,               // port B's
    input  wire [16*BYTES-1:0]     in,                    // write data: port B's pins above port A's
    input  wire [2*BYTES-1:0]      parity_in,             // a ninth bit for each of its bytes
    output wire [16*BYTES-1:0]     out,                   // read data, in the same order
    output wire [2*BYTES-1:0]      parity_out             // its ninth bits
);

    localparam integer WIDTH = READ_A + READ_B;
    localparam integer PARITY_BITS = WIDTH / 9, DATA_BITS = WIDTH - PARITY_BITS;
    localparam integer STROBES = PARITY_BITS > 0 ? PARITY_BITS : 1;
    localparam SIMPLE_DUAL_PORT = READ_A == WRITE_B && READ_B == WRITE_A && (READ_A == 0) != (READ_B == 0);

    // At twice a port's width, port A reads and port B writes, each on the data pins of both.
    localparam integer IN_BYTE = WRITE_B == 0 || PARITY_BITS > BYTES ? 0 : BYTES;
    localparam integer OUT_BYTE = READ_B == 0 ? 0 : BYTES;

    wire reading = READ_B == 0 ? enable_a : enable_b;
    wire [2*BYTES-1:0] strobes_a = enable_a ? write_a : 0;
    wire [2*BYTES-1:0] strobes_b = enable_b ? write_b : 0;
    wire [2*BYTES-1:0] strobes = WRITE_B == 0 ? strobes_a : strobes_b;
    wire [ADDRESS_BITS-1:0] read_at = (READ_B == 0 ? address_a : address_b) / DATA_BITS;
    wire [ADDRESS_BITS-1:0] write_at = (WRITE_B == 0 ? address_a : address_b) / DATA_BITS;
    wire writing = strobes[0];
    wire collision = writing && read_at == write_at;
    wire partial_write = strobes[STROBES-1:0] != {STROBES{writing}};

    reg [DATA_BITS-1:0] data[0:2**ADDRESS_BITS/DATA_BITS-1], data_read;
    reg [STROBES-1:0] parity[0:2**ADDRESS_BITS/DATA_BITS-1], parity_read;

    wire write_clk = WRITE_B == 0 ? clk_a : clk_b;
    wire read_clk = READ_B == 0 ? clk_a : clk_b;

    always @(posedge write_clk) begin
        if (writing) begin
            data[write_at] <= in[8*IN_BYTE+:DATA_BITS];
            parity[write_at] <= parity_in[IN_BYTE+:STROBES];
        end
        if (unmodelled || REGISTERED || partial_write || !SIMPLE_DUAL_PORT) begin
            $display("%m: this use of a block RAM has no model");
            $finish;
        end
    end

    always @(posedge read_clk) begin
        if (reading) begin
            data_read <= collision ? ~data[read_at] : data[read_at];
            parity_read <= collision ? ~parity[read_at] : parity[read_at];
        end
    end

    assign out = data_read << 8 * OUT_BYTE;
    assign parity_out = parity_read << OUT_BYTE;

endmodule

module RAMB18E2 #(
    parameter integer READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0,
    parameter integer DOA_REG = 1, DOB_REG = 1,
    parameter WRITE_MODE_A = "NO_CHANGE", WRITE_MODE_B = "NO_CHANGE", INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0,
    parameter INITP_04 = 0, INITP_05 = 0, INITP_06 = 0, INITP_07 = 0,
    parameter INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0, INIT_04 = 0, INIT_05 = 0, INIT_06 = 0, INIT_07 = 0,
    parameter INIT_08 = 0, INIT_09 = 0, INIT_0A = 0, INIT_0B = 0, INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0,
    parameter INIT_10 = 0, INIT_11 = 0, INIT_12 = 0, INIT_13 = 0, INIT_14 = 0, INIT_15 = 0, INIT_16 = 0, INIT_17 = 0,
    parameter INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0, INIT_1C = 0, INIT_1D = 0, INIT_1E = 0, INIT_1F = 0,
    parameter INIT_20 = 0, INIT_21 = 0, INIT_22 = 0, INIT_23 = 0, INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0,
    parameter INIT_28 = 0, INIT_29 = 0, INIT_2A = 0, INIT_2B = 0, INIT_2C = 0, INIT_2D = 0, INIT_2E = 0, INIT_2F = 0,
    parameter INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0, INIT_34 = 0, INIT_35 = 0, INIT_36 = 0, INIT_37 = 0,
    parameter INIT_38 = 0, INIT_39 = 0, INIT_3A = 0, INIT_3B = 0, INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0
) (
    input  wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, ADDRENA, ADDRENB, REGCEAREGCE, REGCEB,
    input  wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB, SLEEP,
    input  wire [13:0] ADDRARDADDR, ADDRBWRADDR,
    input  wire [1:0] WEA, DINPADINP, DINPBDINP,
    input  wire [3:0] WEBWE,
    input  wire [15:0] DINADIN, DINBDIN,
    output wire [15:0] DOUTADOUT, DOUTBDOUT,
    output wire [1:0] DOUTPADOUTP, DOUTPBDOUTP
);

    cpphw_block_ram #(
        .BYTES(2), .ADDRESS_BITS(14), .READ_A(READ_WIDTH_A),
        .READ_B(READ_WIDTH_B), .WRITE_A(WRITE_WIDTH_A), .WRITE_B(WRITE_WIDTH_B),
        .REGISTERED(DOA_REG || DOB_REG)
    ) model (
        .clk_a(CLKARDCLK), .clk_b(CLKBWRCLK), .enable_a(ENARDEN), .enable_b(ENBWREN),
        .address_a(ADDRARDADDR), .address_b(ADDRBWRADDR), .write_a(WEA), .write_b(WEBWE),
        .in({DINBDIN, DINADIN}), .parity_in({DINPBDINP, DINPADINP}),
        .out({DOUTBDOUT, DOUTADOUT}), .parity_out({DOUTPBDOUTP, DOUTPADOUTP}),
        .unmodelled(RSTRAMARSTRAM || RSTRAMB || SLEEP || !ADDRENA || !ADDRENB)
    );

endmodule

module RAMB36E2 #(
    parameter integer READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0,
    parameter integer DOA_REG = 1, DOB_REG = 1,
    parameter WRITE_MODE_A = "NO_CHANGE", WRITE_MODE_B = "NO_CHANGE", INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0,
    parameter INITP_04 = 0, INITP_05 = 0, INITP_06 = 0, INITP_07 = 0,
    parameter INITP_08 = 0, INITP_09 = 0, INITP_0A = 0, INITP_0B = 0,
    parameter INITP_0C = 0, INITP_0D = 0, INITP_0E = 0, INITP_0F = 0,
    parameter INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0, INIT_04 = 0, INIT_05 = 0, INIT_06 = 0, INIT_07 = 0,
    parameter INIT_08 = 0, INIT_09 = 0, INIT_0A = 0, INIT_0B = 0, INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0,
    parameter INIT_10 = 0, INIT_11 = 0, INIT_12 = 0, INIT_13 = 0, INIT_14 = 0, INIT_15 = 0, INIT_16 = 0, INIT_17 = 0,
    parameter INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0, INIT_1C = 0, INIT_1D = 0, INIT_1E = 0, INIT_1F = 0,
    parameter INIT_20 = 0, INIT_21 = 0, INIT_22 = 0, INIT_23 = 0, INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0,
    parameter INIT_28 = 0, INIT_29 = 0, INIT_2A = 0, INIT_2B = 0, INIT_2C = 0, INIT_2D = 0, INIT_2E = 0, INIT_2F = 0,
    parameter INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0, INIT_34 = 0, INIT_35 = 0, INIT_36 = 0, INIT_37 = 0,
    parameter INIT_38 = 0, INIT_39 = 0, INIT_3A = 0, INIT_3B = 0, INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0,
    parameter INIT_40 = 0, INIT_41 = 0, INIT_42 = 0, INIT_43 = 0, INIT_44 = 0, INIT_45 = 0, INIT_46 = 0, INIT_47 = 0,
    parameter INIT_48 = 0, INIT_49 = 0, INIT_4A = 0, INIT_4B = 0, INIT_4C = 0, INIT_4D = 0, INIT_4E = 0, INIT_4F = 0,
    parameter INIT_50 = 0, INIT_51 = 0, INIT_52 = 0, INIT_53 = 0, INIT_54 = 0, INIT_55 = 0, INIT_56 = 0, INIT_57 = 0,
    parameter INIT_58 = 0, INIT_59 = 0, INIT_5A = 0, INIT_5B = 0, INIT_5C = 0, INIT_5D = 0, INIT_5E = 0, INIT_5F = 0,
    parameter INIT_60 = 0, INIT_61 = 0, INIT_62 = 0, INIT_63 = 0, INIT_64 = 0, INIT_65 = 0, INIT_66 = 0, INIT_67 = 0,
    parameter INIT_68 = 0, INIT_69 = 0, INIT_6A = 0, INIT_6B = 0, INIT_6C = 0, INIT_6D = 0, INIT_6E = 0, INIT_6F = 0,
    parameter INIT_70 = 0, INIT_71 = 0, INIT_72 = 0, INIT_73 = 0, INIT_74 = 0, INIT_75 = 0, INIT_76 = 0, INIT_77 = 0,
    parameter INIT_78 = 0, INIT_79 = 0, INIT_7A = 0, INIT_7B = 0, INIT_7C = 0, INIT_7D = 0, INIT_7E = 0, INIT_7F = 0
) (
    input  wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, ADDRENA, ADDRENB, REGCEAREGCE, REGCEB,
    input  wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB, SLEEP,
    input  wire [14:0] ADDRARDADDR, ADDRBWRADDR,
    input  wire [3:0] WEA, DINPADINP, DINPBDINP,
    input  wire [7:0] WEBWE,
    input  wire [31:0] DINADIN, DINBDIN,
    output wire [31:0] DOUTADOUT, DOUTBDOUT,
    output wire [3:0] DOUTPADOUTP, DOUTPBDOUTP
);

    cpphw_block_ram #(
        .BYTES(4), .ADDRESS_BITS(15), .READ_A(READ_WIDTH_A),
        .READ_B(READ_WIDTH_B), .WRITE_A(WRITE_WIDTH_A), .WRITE_B(WRITE_WIDTH_B),
        .REGISTERED(DOA_REG || DOB_REG)
    ) model (
        .clk_a(CLKARDCLK), .clk_b(CLKBWRCLK), .enable_a(ENARDEN), .enable_b(ENBWREN),
        .address_a(ADDRARDADDR), .address_b(ADDRBWRADDR), .write_a(WEA), .write_b(WEBWE),
        .in({DINBDIN, DINADIN}), .parity_in({DINPBDINP, DINPADINP}),
        .out({DOUTBDOUT, DOUTADOUT}), .parity_out({DOUTPBDOUTP, DOUTPADOUTP}),
        .unmodelled(RSTRAMARSTRAM || RSTRAMB || SLEEP || !ADDRENA || !ADDRENB)
    );

endmodule
