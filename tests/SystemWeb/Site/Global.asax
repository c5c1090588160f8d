<%@ Application Inherits="Site.Global" Language="C#" %>
