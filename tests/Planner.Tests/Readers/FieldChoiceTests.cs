using CppHardware.Planner;

namespace CppHardware.Tests.Readers;

public class FieldChoiceTests
{
    private const string Line = "x-y 10; y-z 20";

    [Theory]
    [InlineData("Site A,Site B,km,Start,End\nx,y,10,2021-03-01,2031-02-28\ny,z,20,2022-05-01,2032-04-30\n")]
    [InlineData("From;To;Exchange A;Exchange Z;km\n1.3.2021;28.2.2031;x;y;10\n1.5.2022;30.4.2032;y;z;20\n")]
    [InlineData("Start,End,Node 1,Node 2,km\n2021,2031,x,y,10\n2022,2032,y,z,20\n")]
    [InlineData("Start,End,Node 1,Node 2,km\n,,x,y,10\n,,y,z,20\n")]
    [InlineData("3/1/21,x,y,10\n5/1/22,y,z,20\n")]
    [InlineData("Link no,Node code (A),Node code (B),Distance [km]\n1,x,y,10\n2,y,z,20\n")]
    [InlineData("Source port,Target port,Source DC,Target DC,km\np1,p2,x,y,10\np3,p4,y,z,20\n")]
    [InlineData("From name,From ID,To name,To ID,km\nx,7,y,8,10\ny,8,z,9,20\n")]
    [InlineData("from,to,distance,length\nx,y,far,10\ny,z,far,20\n")]
    [InlineData("from,to,note\nx,y,10 km\ny,z,20 km\n")]
    [InlineData("id,spans/0/id,spans/0/start,spans/0/end,spans/0/fibreLength\nn,1,x,y,10\nn,2,y,z,20\n")]
    [InlineData("# From \"Metro study, second draft\", 2024\n% a 19\" rack\nx y 10\ny z 20\n")]
    [InlineData("from,to,km,note\n\"x\",y,10,19\" rack\ny,z,20,\"Old\" duct\n")]
    [InlineData("from,to,km,note\nx,y,10,\"a \\\"new\\\", dry duct\"\ny,z,20,\n")]
    [InlineData("3 2\nx y 10\ny z 20\n")]
    [InlineData("from,to,km,status\nx,y,10,In service\ny,z,20,active\n")]
    [InlineData("Distances (km)\n;x;y;z\nx;-;10;inf\ny;10;-;20\nz;inf;20;-\n")]
    [InlineData("m,x,y,z\nx,0,10000,\ny,,0,20000\nz,,,0\n")]
    [InlineData("x y z\nx 0 10 0\ny 10 0 20\nz 0 20 0\n")]
    [InlineData("x,y,z\n0,10,0\n10,0,20\n0,20,0\n")]
    [InlineData("Plan M\nx,y,z,\n0,10,0,x\n10,0,20,y\n0,20,0,z\n")]
    [InlineData(",x,y,z,Total,Remarks\n,km,km,km\nx,0,10,0,10,old\ny,10,0,20,30,\nz,0,20,0,20,\nTotal,10,30,20\n")]
    [InlineData("x,0,10,0\ny,10,0,20\nz,0,20,0\n")]
    [InlineData("From,To,Site A,Site B,km\nMar-21,Feb-31,x,y,10\nMay-22,Apr-32,y,z,20\n")]
    [InlineData("""[{"src": "x", "dst": "y", "km": 10}, {"src": "y", "dst": "z", "km": 20}]""")]
    public void AClearTableIsReadWithoutAWord(string text)
    {
        var reading = Reading.Of(text);

        Assert.Equal(Line, reading.Links());
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("from,to,a,z,km\nx,y,p,q,10\ny,z,p,r,20\n", Line, "If \"a\" and \"z\" are meant")]
    [InlineData("start,end,site a,site z,km\n0,10,x,y,10\n0,20,y,z,20\n", Line, "If \"start\" and \"end\" are meant")]
    [InlineData("from,to,km,status\nx,y,10,up\ny,z,20,Decommissioned\n", Line, "net:3: links that are marked down")]
    [InlineData("from,to,km,enabled\nx,y,10,no\ny,z,20,yes\n", Line, "used like the others: x - y.")]
    [InlineData("3 5\nx y 10\ny z 20\n", Line, "Check that the file is whole")]
    [InlineData("3\n0 1e1 0\n10 0 20\n0 20 0\n", "1-2 10; 2-3 20", "numbered from 1")]
    [InlineData(",x,y,z\nx,0,10,9999\ny,10,0,20\nz,9999,20,0\n", Line, "\"9999\" is taken to mean no link")]
    [InlineData(",x,y,z\nx,0,10,0\ny,9,0,20\nz,0,20,0\n", Line, "the longer is used")]
    public void ADoubtIsVoiced(string text, string links, string warning)
    {
        var reading = Reading.Of(text);

        Assert.Equal(links, reading.Links());
        reading.AssertOnlyWarning(warning);
    }

    [Theory]
    [InlineData("4 4\n1 2\n2 3\n3 4\n4 1\n", "as the counts of nodes and rows")]
    [InlineData("1 2 0\n2 3 1\n3 4 2\n4 1 3\n", "column 3 only numbers the rows")]
    public void CountsAndRunningNumbersAreNeitherLinksNorLengths(string text, string warning)
    {
        var reading = Reading.Of(text, new() { DefaultKm = 5 });

        Assert.Equal("1-2 ~5; 2-3 ~5; 3-4 ~5; 4-1 ~5", reading.Links());
        reading.AssertWarns(warning);
    }

    [Fact]
    public void AMisspeltNameInADistanceMatrixIsPointedOut() => Assert.Contains(
        "net:4: the network has no node \"Charm\"",
        Reading.Refusal(Fixtures.DistanceMatrix.Replace("\nCham", "\nCharm")));

    [Fact]
    public void NumberedNodesRoundARingAreNoRowNumbers() =>
        Assert.Contains("which of the columns 3, 4", Reading.Refusal("1 2 100 40\n2 3 200 40\n3 1 300 40\n"));

    [Fact]
    public void AnUnusualLengthIsNotPassedOverInSilence() =>
        Reading.Of("a,z,air distance\nx,y,9\n", new() { DefaultKm = 5 }).AssertWarns("\"air distance\" is not taken");

    [Fact]
    public void AnAdjacencyMatrixHasNoLengths() =>
        Assert.Equal("1-2 ~5; 2-3 ~5", Reading.Of("0 1 0\n1 0 1\n0 1 0\n", new() { DefaultKm = 5 }).Links());

    [Theory]
    [InlineData("Cable,From,To,km\nNorth,x,y,10\nSouth,y,x,10\n", "x-y 10; y-x 10", null)]
    [InlineData("Name,From,To,km\nAue-Bö,Aue,Bö,10\nBö-Aue,Bö,Aue,10\n", "Aue-Bö 10", null)]
    [InlineData("Cable,From,To,km\n1,x,y,10\n2,y,x,10\n", "x-y 10; y-x 10", null)]
    [InlineData("id,From,To,km\n16,x,y,10\n17,y,x,10\n", "x-y 10", null)]
    [InlineData(
        "id,a,z,km\nL1,x,y,1\nL2,y,x,1\nL3,y,w,2\nL4,w,y,2\nL5,w,x,3\nL6,x,w,3\n",
        "x-y 1; y-w 2; w-x 3",
        "though their names differ")]
    [InlineData(
        "id,a,z,km\nL1,x,y,1\nL2,y,x,1\nL3,y,w,2\nL4,w,y,2\nL5,w,x,3\nL6,x,w,4\n",
        "x-y 1; y-x 1; y-w 2; w-y 2; w-x 3; x-w 4",
        "are read as parallel links")]
    public void OppositeRowsWithNamesOfTheirOwnStayApart(string text, string links, string? warning)
    {
        var reading = Reading.Of(text);

        Assert.Equal(links, reading.Links());
        reading.AssertOnlyWarning(warning);
    }

    [Theory]
    [InlineData("from,to,here,there,km\np,q,x,y,10\np,r,y,z,20\n", "HERE", "there")]
    [InlineData("from,to,here,there,km\np,q,x,y,10\np,r,y,z,20\n", "3", "4")]
    [InlineData("p,x,y,10\nq,y,z,20\n", "2", "3")]
    public void TheEndsCanBeChosen(string text, string from, string to)
    {
        var reading = Reading.Of(text, new() { FromField = from, ToField = to });

        Assert.Equal(Line, reading.Links());
        Assert.Empty(reading.Warnings);
    }

    [Fact]
    public void ChosenEndsThatNoTableHasAreRefused() => Assert.Contains(
        "\"here\" and \"to\"", Reading.Refusal(Fixtures.Csv, new() { FromField = "here", ToField = "to" }));

    [Fact]
    public void TheReadingSaysWhatBecameOfEachField()
    {
        FieldUse[] expected =
        [
            new("links", "a", "from"),
            new("links", "z", "to"),
            new("links", "Owner", null),
            new("links", "km", "length"),
            new("links", "Duct", "shared risks"),
        ];

        Assert.Equal(expected, Reading.Of("a,z,Owner,km,Duct\nx,y,us,10,d1\n").Fields);
    }

    [Theory]
    [InlineData("from,to,from_lat,from_lon,to_lat,to_lon\nx,y,0,10.5,0,11.5\n")]
    [InlineData("Site A;Site Z;Longitude Z;Latitude Z;Longitude A;Latitude A\nx;y;11,5;0;10,5;0\n")]
    [InlineData("from,lat,lon,to,lat,lon\nx,0,10.5,y,0,11.5\n")]
    [InlineData("u,v,x1,y1,x2,y2\nx,y,10.5,0,11.5,0\n")]
    [InlineData("u,v,lat1,lon1,lat2,lon2\n,,deg,deg,deg,deg\nx,y,0,10.5,0,11.5\n")]
    public void CoordinatesMayStandInTheLinksRows(string text)
    {
        var reading = Reading.Of(text);

        Assert.Equal(("x-y ~111.195", 10.5), (reading.Links(), reading.Network.Nodes[0].Longitude));
    }

    [Fact]
    public void ADrawnRouteGivesAMissingLength()
    {
        Assert.Equal("x-y ~333.585", Reading.Of("start,end,route\nx,y,\"LINESTRING (1 0, 3 0, 2 0)\"\n").Links());
        Assert.StartsWith("Aue-Bö ~111.195;", Reading.Of(Fixtures.Ofds.Replace("\"fibreLength\": 120,", "")).Links());
    }

    [Theory]
    [InlineData("12000", "many times the great-circle distance: x - y (12000 km for 111.2)")]
    [InlineData("12", "far below the great-circle distance")]
    [InlineData("80", "far below the great-circle distance")]
    [InlineData("NaN", "estimated the length of 1 link")]
    [InlineData("108", null)]
    [InlineData("400", null)]
    public void LengthsAreHeldAgainstTheCoordinates(string length, string? message)
    {
        string text = $"from,to,length,lat1,lon1,lat2,lon2\nx,y,{length},0,10.5,0,11.5\n";

        Reading.Of(text).AssertOnlyWarning(message);
    }

    [Fact]
    public void ALoneNodeAtZeroZeroHasNoCoordinates()
    {
        var reading = Reading.Of("a,z,lat1,lon1,lat2,lon2\nx,y,0,10.5,0,0\ny,w,0,0,0,12.5\n");

        Assert.Equal("x-y ~111.195; y-w ~111.195", reading.Links());
        reading.AssertWarns("y: the coordinates 0, 0");
    }

    [Theory]
    [InlineData("""
        graph [ directed 1 node [ id 9 label "North" isGroup 1 ] node [ id 1 label "x" gid 9 ] node [ id 2 label "y" ]
          edge [ source 1 target 2 label "10 km" graphics [ fill "#000000" ] ] ]
        """)]
    [InlineData("""
        <graphml xmlns:y="y"><graph edgedefault="directed">
          <node id="g"><data key="d"><y:NodeLabel>North</y:NodeLabel></data><graph><node id="x"/></graph></node>
          <node id="y"/>
          <edge source="x" target="y">
            <data key="e"><y:PolyLineEdge><y:Arrows source="none" target="none"/><y:EdgeLabel>10 km</y:EdgeLabel></y:PolyLineEdge></data>
          </edge>
        </graph></graphml>
        """)]
    public void ADrawingsFramesAreLeftOutAloud(string text)
    {
        var reading = Reading.Of(text);

        Assert.Equal((2, "x-y 10"), (reading.Network.Nodes.Count, reading.Links()));
        reading.AssertOnlyWarning("1 group frame round other nodes, on which no link ends: \"North\"");
    }

    [Theory]
    [InlineData(nameof(Fixtures.Net2Plan), "id=\"20\"", "id=\"20\" isUp=\"false\"", "marked down")]
    [InlineData(nameof(Fixtures.Net2Plan), "<demand id=\"12\"", "<multicastDemand id=\"12\"", "1 multicast demand")]
    [InlineData(nameof(Fixtures.Ofds), "operational", "underConstruction", "not in service")]
    [InlineData(nameof(Fixtures.Ofds), "\"start\": \"2\", ", "", "left out 1 span")]
    [InlineData(nameof(Fixtures.Ofds), "]}]}", "]}, {\"id\": \"m\"}]}", "the first of 2 networks")]
    [InlineData(nameof(Fixtures.SndlibNative), "UNLIMITED", "3", "max_path_length of 1 demand")]
    [InlineData(nameof(Fixtures.Lemon), "@srlgs", "@demands", "\"@demands\" is not read")]
    public void WhatCannotBeHonouredIsSaid(string fixture, string plain, string special, string warning) =>
        Reading.Of(Fixtures.Named(fixture).Replace(plain, special)).AssertWarns(warning);

    [Fact]
    public void ALengthFieldThatTheFormatCannotHaveIsSaidToHaveNoEffect() =>
        Reading.Of(Fixtures.SndlibNative, new() { LengthField = "km" }).AssertWarns("--length-field has no effect");

    [Fact]
    public void DemandsThatAreNotWantedNeedNotBeValid()
    {
        const string network = "NODES (\nA ( 8 50 )\nB ( 9 51 )\n)\nLINKS (\nL ( A B ) 0 0 0 0 ( )\n)\n"
            + "DEMANDS (\nD ( A Nowhere ) 1 5 UNLIMITED\n)\n";

        Assert.Contains("Nowhere", Reading.Refusal(network), StringComparison.Ordinal);
        Assert.Equal("A-B x1", Reading.Of(network, new() { UniformDemands = true }).Demands());
    }
}
