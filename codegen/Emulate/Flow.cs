using CppHardware.Model.Campaigns;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen.Emulate;

/// <summary>One direction of a connection.</summary>
/// <param name="Connection">Its index in the plan.</param>
/// <param name="Side">The sender's: 0 for the plan's node A, 1 for B.</param>
/// <param name="From">The sending node.</param>
/// <param name="To">The receiving node.</param>
internal readonly record struct Flow(int Connection, int Side, int From, int To)
{
    public EndId Sender => new(Connection, Side);

    public int Number => Sender.Number;

    public string SentFile => $"sent{Number}";

    public string ReceivedFile => $"received{Number}";

    public static Flow[] BothOf(Plan plan, int connection)
    {
        var (a, b) = (plan.Connections[connection].A, plan.Connections[connection].B);
        return [new(connection, 0, a, b), new(connection, 1, b, a)];
    }

    /// <summary>Reads <see cref="FlowFile.Flow"/>.</summary>
    public static Flow Parse(string text, Plan plan) => Fault.Blaming(text, () =>
    {
        var names = new PlanNames(plan);
        if (text.Split('@', 2) is not [var number, var sender]
            || NodeFinder.Index(number.Trim(), plan.Connections.Count) is not { } index)
        {
            var (connection, reversed) = names.Connection(text);
            return BothOf(plan, connection)[reversed ? 1 : 0];
        }

        int node = names.Node(sender);
        return BothOf(plan, index).Where(flow => flow.From == node).ToList() is [var found]
            ? found
            : throw new InputException(
                $"{names.OfConnection(index)} does not end at {Excerpt.Quoted(sender)}. Give one of its two nodes.");
    });
}
