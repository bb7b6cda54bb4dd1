<#-- One question for Moodle: `page` is from the student's edition, and `worked` the same from the teacher's. -->
<#import "text.ftlh" as text>
<#import "steps.ftlh" as steps>
<#import "teaching.ftlh" as teaching>
<#assign problem = page.problem solved = worked.problem>
<#assign fields = solved.teaching.check.fields?filter(field -> field.kind == "number")>
${page.glyphs}${worked.glyphs}
<div class="question">
${page.body}
<@blocks problem.figures/>
<#list problem.given>
<p><strong>${words.given}:</strong> <#items as item><@text.phrase item/><#sep>; </#items>.</p>
</#list>
<#if fields?size == 1>
<p><strong>${words.find}:</strong> <@teaching.wanted fields?first/>.</p>
<#else>
<p><strong>${words.find}:</strong></p>
<#list fields as field>
<p><@teaching.wanted field/>: <span data-field="${field?index}"></span> ${field.unit}</p>
</#list>
</#if>
<p>${words["teaching.tolerance"]}</p>
</div>
<#list problem.teaching.hints as hint>
<div class="hint">${hint}</div>
</#list>
<div class="feedback">
<@numbered solved.opening/>
<#list solved.methods as method>
<h4>${method.title}</h4>
<@numbered method.steps/>
</#list>
<#if solved.agreement.runs?has_content>
<p><@text.phrase solved.agreement/></p>
</#if>
<@numbered solved.closing/>
<#list solved.results>
<h5>${words.answer}</h5>
<#items as result>
<p><@text.phrase result.what/><#if result.what.runs?has_content>: </#if><span class="formula">${result.formula}</span><@note result.direction/></p>
</#items>
</#list>
<div class="prose">${worked.remarks}</div>
</div>

<#macro numbered list>
<#list list as step>
<h5>${step.number}. <@text.phrase step.title/></h5>
<@blocks step.blocks/>
</#list>
</#macro>

<#macro blocks list>
<#list list as block>
<#if block.kind == "equation">
<p style="margin-left:1.5em"><span class="formula">${block.formula}</span><@note block.note/><#if block.number != 0> &emsp;(${block.number})</#if></p>
<#elseif block.kind == "drawing">
<p>${block.svg}<#if block.caption.runs?has_content><br><small><@text.phrase block.caption/></small></#if></p>
<#elseif block.kind == "prose">
<div class="prose">${block.html}</div>
<#else>
<@steps.blocks [block]/>
</#if>
</#list>
</#macro>

<#macro note phrase><#if phrase.runs?has_content> &emsp;<em><@text.phrase phrase/></em></#if></#macro>
