namespace CppHardware.Planner.Paper.Cycles;

/// <summary>The links, besides its primary's, that a member closes to protection paths.</summary>
/// <param name="Own">Those that its own path may not use.</param>
/// <param name="Tree">Those that no path of its group may use.</param>
internal sealed record KeepOff(int[] Own, int[] Tree);
