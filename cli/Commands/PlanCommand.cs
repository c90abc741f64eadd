using System.CommandLine;
using CppHardware.Cli.Options;
using CppHardware.Cli.Output;
using CppHardware.Planner;

namespace CppHardware.Cli.Commands;

internal sealed class PlanCommand : Subcommand
{
    private readonly NetworkOptions network;
    private readonly PlanningOptionSet planning;
    private readonly OutputFileOption output = OutputFileOption.Result("PLAN", ".json", "The plan file to write.");
    private readonly Option<bool> linkUse = new("--link-use")
    {
        Description = "Also list each link's working and spare channels.",
    };

    public PlanCommand()
        : base(
            "plan",
            "Choose routes, coding groups and channels for a network. Ctrl-C keeps the best plan so far.",
            "cpphw plan cost239 --max-restoration-ms 12 -o plan.json")
    {
        Add(output);
        planning = new PlanningOptionSet(this);
        Add(linkUse);
        network = new NetworkOptions(this);
    }

    public override ExitStatus Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(output);
        OutputCheck.EnsureWritable(arguments, [output.Name], network.Files(arguments));
        var reading = network.Read(arguments, terminal);
        var options = planning.Read(arguments);
        terminal.Warn(planning.IdleWarnings(arguments));
        var result = terminal.WithProgress(
            progress => NetworkPlanner.Plan(reading.Network, options, progress, cancellation));
        terminal.Warn(result.Warnings);

        PlanFile.Write(result.Plan, path);
        var summary = planning.Summary(reading, arguments, result);
        var linkTable = arguments.GetValue(linkUse) ? summary.LinkTable().Prepend("") : [];
        terminal.Result(summary, [.. summary.Lines(), $"Wrote           {path}", .. linkTable]);
        return ExitStatus.Done;
    }
}
