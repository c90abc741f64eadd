using CppHardware.Codegen.Report;
using CppHardware.Codegen.Templating;
using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen;

/// <summary>One HTML page that shows a design, and needs no other file and no network.</summary>
public sealed class PlanReport
{
    private PlanReport(string html, SimulationResult singleCuts, SimulationResult? risks)
    {
        Html = html;
        SingleCuts = singleCuts;
        Risks = risks;
    }

    /// <summary>The page.</summary>
    public string Html { get; }

    /// <summary>The campaign whose results the page shows.</summary>
    public SimulationResult SingleCuts { get; }

    /// <summary>The failure of each shared risk and protected node. Null if the plan has none.</summary>
    public SimulationResult? Risks { get; }

    /// <summary>Whether the model kept the plan's promises in both campaigns.</summary>
    public bool Passed => SingleCuts.Passed && Risks is not { Passed: false };

    /// <summary>Makes the page. The same design and options give the same bytes.</summary>
    /// <param name="design">The hardware to show.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Told how far each stage has come, from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">
    /// The results in the options are not those of this plan's campaigns, or a price or a bound is out of range.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public static PlanReport Create(
        HardwareDesign design,
        ReportOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        options ??= new ReportOptions();
        var model = options.Costs with { Transit = design.Options.Transit };
        var costs = CostComparison.Of(design.Plan, model, rates: null, cancellation);
        var tradeOff = options.TradeOff is { } plot
            ? TradeOff.Of(design.Plan, model.Transit, plot, progress, cancellation)
            : null;
        SimulationResult Results(CutCampaign kind, SimulationResult? given)
        {
            if (given is not null)
            {
                RequireResultsOf(design, kind, given);
                return given;
            }

            var twin = ScaledTwin.ForCampaign(design, kind).Design;
            return Simulator.Run(twin, new SimulationOptions { Cuts = kind }, progress, cancellation);
        }

        var cuts = Results(CutCampaign.Single, options.SingleCuts);
        var risks = design.Plan.Risks.Count > 0 ? Results(CutCampaign.Risks, options.Risks) : null;
        var page = new PageView(design, options, new Findings(cuts, risks, costs, tradeOff));
        return new PlanReport(TemplateEngine.Render("report/page.html", page), cuts, risks);
    }

    /// <summary>Writes the page. A failure leaves an earlier file whole.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Write(string path) => AtomicFile.WriteText(path, Html);

    private static void RequireResultsOf(HardwareDesign design, CutCampaign kind, SimulationResult given)
    {
        if (given.Design.Identities.PlanHash != design.Identities.PlanHash
            || Campaign.CutsOf(given.Options) != kind
            || given.Options.Faults.Count > 0)
        {
            string campaign = Campaign.Noun(new SimulationOptions { Cuts = kind });
            throw new InputException(
                $"the report needs the {campaign} of its own plan, with no other faults. Pass those, or none.");
        }
    }
}
