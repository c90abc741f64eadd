# Each target installs the programs that it needs, where it can.

DOTNET_OPTIONS = -c Release --nologo
CPPHW = bin/cpphw

# Tests of the public sample files run only when CPPHW_SAMPLES names their folder.
FILTER ?= $(if $(CPPHW_SAMPLES),,Needs!=Samples)

.PHONY: build link run test lint prove bench pack install hdl-out solution clean

# The program, at bin/cpphw. The analyzers would double the time, and run with the tests.
build: link
	@scripts/need.sh
	dotnet build cli $(DOTNET_OPTIONS) -v quiet -p:RunAnalyzers=false

link:
	@mkdir -p bin
	@ln -sf ../artifacts/bin/CppHardware.Cli/release/cpphw $(CPPHW)

# The main job: COST 239 on real FPGAs, with Ethernet lines, up to packets across a cut.
run: build
	@scripts/need.sh verilator g++
	$(CPPHW) run cost239 -o out --device vu47p --line ethernet

solution: link
	@scripts/need.sh
	dotnet build CppHardware.sln $(DOTNET_OPTIONS) -v quiet

# All tests, or those that FILTER chooses: make test FILTER=Proof
test: solution
	@scripts/need.sh verilator g++ gcc iverilog yosys nextpnr-ice40 chromium git tshark sbatch slurmctld slurmd
	CPPHW_CACHE="$(CURDIR)/artifacts/cache" dotnet test CppHardware.sln $(DOTNET_OPTIONS) --no-build $(if $(FILTER),--filter '$(FILTER)')

# The build itself runs the analyzers, with warnings as errors.
lint: solution
	@scripts/need.sh verilator shellcheck
	dotnet format CppHardware.sln --verify-no-changes --no-restore
	$(MAKE) -C hdl-out lint
	shellcheck .ci/run scripts/*.sh templates/formal/prove.sh

# The formal proofs alone; make test runs them too.
prove:
	@scripts/need.sh yosys
	templates/formal/prove.sh

# All benchmarks, or some: make bench ONLY=kernels
bench: solution
	@scripts/need.sh verilator g++ yosys nextpnr-ice40 time
	artifacts/bin/Benchmarks/release/Benchmarks $(ONLY)

# The tool and the three libraries, in artifacts/package/release.
pack:
	@scripts/need.sh
	dotnet pack CppHardware.sln $(DOTNET_OPTIONS) -v quiet

# cpphw as a global .NET tool.
install: pack
	-@dotnet tool uninstall --global cpphw >/dev/null 2>&1
	dotnet tool install --global cpphw --source artifacts/package/release

# The committed reference output. Its plan is a fixed input, so that a better search does not rewrite it all.
hdl-out: build
	$(CPPHW) generate hdl-out/plan.json -o hdl-out

clean:
	rm -rf artifacts bin
