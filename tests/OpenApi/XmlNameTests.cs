using System.Runtime.Serialization;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace ResultGen.OpenApi.Tests;

public class Shipment
{
    public string Carrier { get; set; } = "Post";
}

[XmlRoot("parcel", Namespace = "urn:shop")]
[DataContract(Name = "Packet", Namespace = "urn:contracts")]
public class Parcel
{
    [XmlAttribute("no")]
    [DataMember(Name = "No")]
    public int Number { get; set; } = 7;

    [XmlAttribute]
    [DataMember]
    public Size Size { get; set; }

    [JsonPropertyName("to")]
    [XmlElement("addressee")]
    [DataMember]
    public string Recipient { get; set; } = "Zoë";

    [DataMember]
    public Product Sample { get; set; } = Product.Mug;

    [DataMember]
    public Product? Gift { get; set; } = Product.Mug;

    [DataMember]
    public List<Product> Contents { get; set; } = [Product.Mug];

    [XmlArray("labels")]
    [XmlArrayItem("label")]
    [DataMember]
    public string[] Tags { get; set; } = ["fragile"];

    [XmlElement("stop")]
    [DataMember]
    public List<Shipment> Route { get; set; } = [new(), new()];

    [DataMember]
    public int[][] Grid { get; set; } =
    [
        [1],
    ];

    [DataMember]
    public Parcel? Inner { get; set; }

    /// <summary>Neither serializer writes it, and one of them could not.</summary>
    public IReadOnlyList<Positional> Scans => [new(Number)];
}

public class ExpressShipment : Shipment
{
    public int Hours { get; set; } = 2;
}

public class XmlActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Parcel))]
    public OneParcelResult One() => new Parcel { Inner = new() };

    [HttpGet]
    [Returns(200, typeof(List<Parcel>))]
    public ParcelsResult Many() => ParcelsResult.Ok([new()]);

    [HttpGet]
    [Returns(200, typeof(IEnumerable<Product>))]
    public LazyProductsResult Lazy() => LazyProductsResult.Ok(Enumerable.Repeat(Product.Mug, 2));

    [HttpGet]
    [Returns(200, typeof(ExpressShipment))]
    public DerivedResult Derived() => new ExpressShipment();

    [HttpGet]
    [Returns(200, typeof(int[]))]
    public NumbersResult Numbers() => NumbersResult.Ok([1, 2]);

    [HttpGet]
    [Returns(200, typeof(Size))]
    public OneSizeResult OneSize() => Size.Small;
}

public class XmlNameTests
{
    [Theory]
    [BothHosts(false)]
    [BothHosts(true)]
    public async Task Every_element_and_attribute_of_a_model_in_XML_has_its_place_in_the_schema(HostKind host, bool usesDataContracts)
    {
        await using var app = await DocumentedApp.Start<XmlActions>(host, setup: usesDataContracts ? WithDataContracts() : null);

        await AssertXmlFits(app);
    }

    [Fact]
    public async Task XML_names_reach_the_members_that_Swashbuckle_leaves_in_a_base_schema()
    {
        await using var app = await DocumentedApp.Start<XmlActions>(HostKind.Controllers, generators: services =>
        {
            Document.AddGenerators(services);
            services.ConfigureSwaggerGen(o =>
            {
                o.UseAllOfForInheritance();
                o.UseAllOfToExtendReferenceSchemas();
            });
        });

        await AssertXmlFits(app);
    }

    [Fact]
    public async Task JSON_and_XML_share_the_component_of_a_model()
    {
        await using var app = await DocumentedApp.Start<XmlActions>(HostKind.Controllers);

        Assert.All(await app.Documents(), document =>
        {
            var properties = document.Root["components"]["schemas"]["Parcel"]["properties"];

            Assert.Equal("Parcel", document.Body("One", "200", "application/xml"));
            Assert.Equal(JsonNode.Parse("""{ "name": "no", "attribute": true }"""), properties["number"]["xml"], JsonNode.DeepEquals);
            Assert.Equal("label", properties["tags"]["items"]["xml"]["name"].ToString());
            Assert.Null(document["Numbers"]["200"]["content"]["application/json"]["schema"]["xml"]);
        });
    }

    private static async Task AssertXmlFits(DocumentedApp app)
    {
        var documents = await app.Documents();
        var tour = new Tour(app.Client, documents);

        foreach (var operation in documents[0].Operations.Keys)
        {
            Assert.Equal("application/xml", (await tour.Send(operation, null, "Accept: application/xml")).MediaType);
        }

        Assert.Empty(tour.Faults);
    }

    private static AppSetup WithDataContracts() =>
        new()
        {
            Mvc = mvc =>
                mvc.AddXmlDataContractSerializerFormatters()
                    .AddMvcOptions(o => o.OutputFormatters.RemoveType<XmlSerializerOutputFormatter>()),
        };
}
