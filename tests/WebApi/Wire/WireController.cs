namespace ResultGen.Wire;

public partial class WireController : ApiController;
