namespace ResultGen.Wire;

public partial class WireController : ApiController
{
    /// <summary>Sends any union that a test has made.</summary>
    public IHttpActionResult Echo(string result) => (IHttpActionResult)Handover[result];
}
