using CppHardware.Planner;

namespace CppHardware.Tests.Readers;

public sealed class OrderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("from,to,Account,Gbps\nAue,Bö,4711,200\n", 2, 1)]
    [InlineData("from,to,Corporate no,Download id,Bandwidth\nAue,Bö,4711,12,200\n", 2, 1)]
    [InlineData("from,to,Rate (Gbps),Quantity\nAue,Bö,100,4\n", 4, 4)]
    [InlineData("from,to,Qty,Bandwidth\nAue,Bö,12,10\n", 2, 12)]
    [InlineData("from,to,Line rate,Wavelengths\nAue,Bö,200,3\n", 6, 3)]
    [InlineData("from,to,volume,unit\nAue,Bö,200,Gbps\n", 2, 1)]
    [InlineData("from,to,Channel,Gbps\nAue,Bö,34,200\n", 2, 1)]
    [InlineData("from,to,Interface\nAue,Bö,OTU4\nAue,Bö,OTU4\n", 2, null)]
    [InlineData("from,to,Service\nAue,Bö,400GBASE-LR4\n", 4, 1)]
    [InlineData("from,to,rate\nAue,Bö,3 x 100GE\n", 3, 3)]
    [InlineData("from,to,rate\nAue,Bö,11xSTM-64\n", 2, 11)]
    [InlineData("src,dst,rate\nAue,Bö,OTUC2\n", 2, 1)]
    [InlineData("order,from,to,gbps\n1,Aue,Bö,100\n2,Bö,Aue,100\n", 2, 2)]
    [InlineData("id,from,to,gbps\nD7,Aue,Bö,10\nD8,Aue,Bö,10\n", 2, 2)]
    [InlineData(",Aue,Bö,Cham\nAue,-,400GE,-\nBö,OTU4,-,-\n", 4, 1)]
    [InlineData("""{"demands": [{"src": "Aue", "dst": "Bö", "account": 4711, "offeredTraffic": 200}]}""", 2, 1)]
    [InlineData("""[{"from": "Aue", "to": "Bö", "gbps": 200}]""", 2, 1)]
    [InlineData("from,to,Gbps,Quantity (pcs)\nAue,Bö,100,3\n", 3, 3)]
    [InlineData("from,to,Gbps,Units\nAue,Bö,100,3\n", 3, 3)]
    [InlineData("from,to,Gbps,Hop count\nAue,Bö,100,3\n", 1, 1)]
    [InlineData("from,to,10G,100GE,OTU4\nAue,Bö,12,3,\nAue,Cham,,,\n", 5, 15)]
    public void AnOrderGetsTheConnectionsThatItAsksFor(string demands, int atHundred, int? withoutRate)
    {
        var rated = With(demands, 100);

        Assert.Equal($"Aue-Bö x{atHundred}", rated.Demands());
        Assert.Empty(rated.Warnings);
        if (withoutRate is not null)
        {
            Assert.Equal($"Aue-Bö x{withoutRate}", With(demands, null).Demands());
            Assert.Empty(With(demands, null).Warnings);
        }
    }

    [Theory]
    [InlineData("from,to,channels\nAue,Bö,4\n", null, 4, null)]
    [InlineData("from,to,No. of lambdas\nAue,Bö,4\n", 1, 4, null)]
    [InlineData("from,to,channels\nAue,Bö,4\n", 100, 4, "--channel-rate has no effect")]
    [InlineData("from,to,Gbps,channels\nAue,Bö,200,4\n", 100, 2, "\"channels\" is not used")]
    [InlineData("from,to,traffic 2025,traffic 2030\nAue,Bö,100,300\n", 100, 1, "could each be the volume")]
    [InlineData("from,to,Account\nAue,Bö,300\n", 100, 3, "\"Account\" is taken as the volume")]
    [InlineData("from,to,volume,unit\nAue,Bö,0.2,Tb/s\nAue,Bö,100000,Mb/s\n", 100, 3, "taken in Gb/s")]
    [InlineData("from,to,Mbps\nAue,Bö,50000\nAue,Bö,100GE\n", 100, 2, "taken in Gb/s")]
    [InlineData("from,to,gbps\nAue,Bö,100\nBö,Aue,100\n", 100, 1, ":3: merged the rows of Aue - Bö")]
    [InlineData("no,from,to\n1,Aue,Bö\n2,Aue,Bö\n", null, 1, "merged the rows")]
    [InlineData("from,to,class\nAue,Bö,gold\n", null, 1, "\"class\" is not read as the class")]
    [InlineData("from,to,via\nAue,Bö,Cham\n", null, 1, "\"via\" is not followed")]
    [InlineData("from,to,Number of 100G channels\nAue,Bö,4\n", null, 4, null)]
    [InlineData("from,to,Gbps,Number\nAue,Bö,100,4\n", 100, 1, "\"Number\" is not read as a count")]
    public void WhatIsUnclearOrLeftOutIsSaid(string demands, int? rate, int connections, string? warning)
    {
        var reading = With(demands, rate);

        Assert.Equal($"Aue-Bö x{connections}", reading.Demands());
        reading.AssertOnlyWarning(warning);
    }

    [Fact]
    public void AMatrixWrittenAsAListNeedsNoWarning() =>
        Assert.Empty(With("a,z,gbps\nAue,Bö,1\nBö,Aue,2\nAue,Cham,3\nCham,Aue,4\nBö,Cham,5\nCham,Bö,6\n", 9).Warnings);

    [Theory]
    [InlineData("a,z,km\n2,10,5\n1,2,5\n10,1,5\n", "2-1 x1")]
    [InlineData("a,z,km\nN10,N1,5\nN1,N2,5\nN10,N2,5\n", "N1-N2 x1")]
    public void AMatrixWithoutNamesIsInTheOrderOfTheNodesNumbers(string network, string demands) =>
        Assert.Equal(demands, With("3 3\n0 7 0\n0 0 0\n0 0 0\n", null, network).Demands());

    [Theory]
    [InlineData("Protection", "1+1", ServiceClass.Dedicated)]
    [InlineData("Protection type", "SNCP", ServiceClass.Dedicated)]
    [InlineData("Type", "1 + 1", ServiceClass.Dedicated)]
    [InlineData("Type", "Unprotected", ServiceClass.Unprotected)]
    [InlineData("class", "none", ServiceClass.Unprotected)]
    [InlineData("Service class", "1+0", ServiceClass.Unprotected)]
    [InlineData("Protected", "no", ServiceClass.Unprotected)]
    [InlineData("Protected", "yes", ServiceClass.Coded)]
    [InlineData("Protected", "1", ServiceClass.Coded)]
    [InlineData("Protected", "1.0", ServiceClass.Coded)]
    [InlineData("Protected", "0", ServiceClass.Unprotected)]
    [InlineData("Protected", "0.0", ServiceClass.Unprotected)]
    [InlineData("Protection", "1:1", ServiceClass.Dedicated)]
    [InlineData("class", "CPP", ServiceClass.Coded)]
    [InlineData("class", "", ServiceClass.Coded)]
    public void AClassHasItsOrdinarySynonyms(string title, string value, ServiceClass expected) =>
        Assert.Equal(expected, ServiceOf(title, value).Class);

    [Theory]
    [InlineData("max_latency_ms", "12.5", 12.5)]
    [InlineData("Latency", "<= 12 ms", 12.0)]
    [InlineData("Max delay (µs)", "800", 0.8)]
    [InlineData("latency", "0.02 s", 20.0)]
    [InlineData("RTT limit", "10", 5.0)]
    [InlineData("latency", "-", null)]
    [InlineData("Measured latency", "7", null)]
    public void ALatencyLimitIsOneWayAndInMilliseconds(string title, string value, double? expected) =>
        Assert.Equal(expected, ServiceOf(title, value).MaxLatencyMs);

    [Theory]
    [InlineData("avoid", "cham", new[] { 2 }, new int[0])]
    [InlineData("Exclude", "Cham; Bö - Aue", new[] { 2 }, new[] { 0 })]
    [InlineData("Avoid links", "Cham to Bö|Aue->Cham", new int[0], new[] { 1, 2 })]
    public void NodesAndLinksCanBeAvoided(string title, string value, int[] nodes, int[] links)
    {
        var service = ServiceOf(title, value);

        Assert.Equal(nodes, service.AvoidNodes);
        Assert.Equal(links, service.AvoidLinks);
    }

    [Theory]
    [InlineData("protection", "gold", ":2: \"gold\" is no class")]
    [InlineData("latency", "5 km", ":2: latency limit \"5 km\" has an unknown unit")]
    [InlineData("latency", "0", "leave the cell empty")]
    [InlineData("avoid", "Charm", ":2: the network has no node or link \"Charm\". Did you mean \"Cham\"?")]
    [InlineData("avoid", "Aue", "cannot avoid one of its own ends")]
    public void ABadTermIsRefused(string title, string value, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ServiceOf(title, value)).Message);

    [Fact]
    public void RowsOfDifferentClassesStayApartWithoutNames()
    {
        var demands = With("from,to,class\nAue,Bö,1+1\nBö,Aue,coded\n", null).Network.Demands;

        Assert.Equal([ServiceClass.Dedicated, null], demands.Select(demand => demand.Service?.Class));
    }

    [Fact]
    public void Net2PlansDemandsKeepTheirTerms()
    {
        const string Terms = "intendedRecoveryType=\"NONE\" maximumAcceptableE2EWorstCaseLatencyInMs=\"7.5\"";

        var reading = Reading.Of(Fixtures.Net2Plan.Replace("id=\"30\"", $"id=\"30\" {Terms}"));

        var service = Assert.Single(reading.Network.Demands).Service!;
        Assert.Equal((ServiceClass.Unprotected, 7.5), (service.Class, service.MaxLatencyMs));
    }

    [Theory]
    [InlineData(nameof(Fixtures.Csv), "Aue", "Cham")]
    [InlineData(nameof(Fixtures.Gnpy), "A", "Cham")]
    public void GnpysPathRequestsAreTraffic(string network, string first, string second)
    {
        string requests = Fixtures.PathRequests.Replace("trx Aue", $"trx {first}").Replace("trx Cham", second);
        string wrapped = $$"""{"gnpy-path-computation:services": {{requests}} }""";

        var demands = With(wrapped, 100, Fixtures.Named(network)).Network.Demands;

        Assert.All(demands, demand => Assert.Equal((0, 2), (demand.A, demand.B)));
        Assert.Equal(["0", "0", "0", "1"], demands.Select(demand => demand.Service!.Name));
        Assert.Equal([1], demands[^1].Service!.AvoidNodes);
    }

    [Fact]
    public void AnExplicitRouteIsNotFollowedInSilence() =>
        With(Fixtures.PathRequests.Replace("route-exclude", "route-include"), null).AssertOnlyWarning("explicit route");

    private Service ServiceOf(string title, string value)
    {
        var reading = With($"name,from,to,{title}\nBank,Aue,Bö,{value}\n", null);
        var service = Assert.Single(reading.Network.Demands).Service!;
        Assert.Equal("Bank", service.Name);
        Assert.Empty(reading.Warnings);
        return service;
    }

    private NetworkReading With(string demands, double? rate, string network = Fixtures.Csv) =>
        Reading.Of(network, new() { DemandFile = scratch.Write("demands", demands), ChannelRate = rate });
}
