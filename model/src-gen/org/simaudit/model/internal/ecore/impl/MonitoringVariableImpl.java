/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.ecore.SpanChoice;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Monitoring Variable</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getId <em>Id</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getComparison <em>Comparison</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getBy <em>By</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getOver <em>Over</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getWhen <em>When</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getSpan <em>Span</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getModulo <em>Modulo</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getAllow <em>Allow</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getSystems <em>Systems</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getModels <em>Models</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl#getInputs <em>Inputs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MonitoringVariableImpl extends MinimalEObjectImpl.Container implements MonitoringVariable {
	/**
	 * The default value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected static final String ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected String id = ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getComparison() <em>Comparison</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComparison()
	 * @generated
	 * @ordered
	 */
	protected Comparison comparison;

	/**
	 * The default value of the '{@link #getBy() <em>By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBy()
	 * @generated
	 * @ordered
	 */
	protected static final String BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBy() <em>By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBy()
	 * @generated
	 * @ordered
	 */
	protected String by = BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getOver() <em>Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOver()
	 * @generated
	 * @ordered
	 */
	protected static final String OVER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOver() <em>Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOver()
	 * @generated
	 * @ordered
	 */
	protected String over = OVER_EDEFAULT;

	/**
	 * The default value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected static final String WHEN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected String when = WHEN_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpan() <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpan()
	 * @generated
	 * @ordered
	 */
	protected static final SpanChoice SPAN_EDEFAULT = SpanChoice.OWN;

	/**
	 * The cached value of the '{@link #getSpan() <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpan()
	 * @generated
	 * @ordered
	 */
	protected SpanChoice span = SPAN_EDEFAULT;

	/**
	 * This is true if the Span attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean spanESet;

	/**
	 * The default value of the '{@link #getModulo() <em>Modulo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModulo()
	 * @generated
	 * @ordered
	 */
	protected static final String MODULO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModulo() <em>Modulo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModulo()
	 * @generated
	 * @ordered
	 */
	protected String modulo = MODULO_EDEFAULT;

	/**
	 * The default value of the '{@link #getAllow() <em>Allow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllow()
	 * @generated
	 * @ordered
	 */
	protected static final String ALLOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAllow() <em>Allow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllow()
	 * @generated
	 * @ordered
	 */
	protected String allow = ALLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Parameter> parameters;

	/**
	 * The cached value of the '{@link #getSystems() <em>Systems</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystems()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> systems;

	/**
	 * The cached value of the '{@link #getModels() <em>Models</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModels()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> models;

	/**
	 * The cached value of the '{@link #getInputs() <em>Inputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputs()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> inputs;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MonitoringVariableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return PlanPackage.Literals.MONITORING_VARIABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getId() {
		return id;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setId(String newId) {
		String oldId = id;
		id = newId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__ID, oldId, id));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Comparison getComparison() {
		return comparison;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setComparison(Comparison newComparison) {
		Comparison oldComparison = comparison;
		comparison = newComparison;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__COMPARISON, oldComparison, comparison));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBy() {
		return by;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBy(String newBy) {
		String oldBy = by;
		by = newBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__BY, oldBy, by));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOver() {
		return over;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOver(String newOver) {
		String oldOver = over;
		over = newOver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__OVER, oldOver, over));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhen() {
		return when;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhen(String newWhen) {
		String oldWhen = when;
		when = newWhen;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__WHEN, oldWhen, when));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SpanChoice getSpan() {
		return span;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpan(SpanChoice newSpan) {
		SpanChoice oldSpan = span;
		span = newSpan == null ? SPAN_EDEFAULT : newSpan;
		boolean oldSpanESet = spanESet;
		spanESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__SPAN, oldSpan, span, !oldSpanESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSpan() {
		SpanChoice oldSpan = span;
		boolean oldSpanESet = spanESet;
		span = SPAN_EDEFAULT;
		spanESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, PlanPackage.MONITORING_VARIABLE__SPAN, oldSpan, SPAN_EDEFAULT, oldSpanESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSpan() {
		return spanESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getModulo() {
		return modulo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModulo(String newModulo) {
		String oldModulo = modulo;
		modulo = newModulo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__MODULO, oldModulo, modulo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAllow() {
		return allow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllow(String newAllow) {
		String oldAllow = allow;
		allow = newAllow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__ALLOW, oldAllow, allow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, PlanPackage.MONITORING_VARIABLE__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Parameter> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Parameter>(Parameter.class, this, PlanPackage.MONITORING_VARIABLE__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getSystems() {
		if (systems == null) {
			systems = new EObjectContainmentEList<Source>(Source.class, this, PlanPackage.MONITORING_VARIABLE__SYSTEMS);
		}
		return systems;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getModels() {
		if (models == null) {
			models = new EObjectContainmentEList<Source>(Source.class, this, PlanPackage.MONITORING_VARIABLE__MODELS);
		}
		return models;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getInputs() {
		if (inputs == null) {
			inputs = new EObjectContainmentEList<Source>(Source.class, this, PlanPackage.MONITORING_VARIABLE__INPUTS);
		}
		return inputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case PlanPackage.MONITORING_VARIABLE__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case PlanPackage.MONITORING_VARIABLE__SYSTEMS:
				return ((InternalEList<?>)getSystems()).basicRemove(otherEnd, msgs);
			case PlanPackage.MONITORING_VARIABLE__MODELS:
				return ((InternalEList<?>)getModels()).basicRemove(otherEnd, msgs);
			case PlanPackage.MONITORING_VARIABLE__INPUTS:
				return ((InternalEList<?>)getInputs()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case PlanPackage.MONITORING_VARIABLE__ID:
				return getId();
			case PlanPackage.MONITORING_VARIABLE__NAME:
				return getName();
			case PlanPackage.MONITORING_VARIABLE__COMPARISON:
				return getComparison();
			case PlanPackage.MONITORING_VARIABLE__BY:
				return getBy();
			case PlanPackage.MONITORING_VARIABLE__OVER:
				return getOver();
			case PlanPackage.MONITORING_VARIABLE__WHEN:
				return getWhen();
			case PlanPackage.MONITORING_VARIABLE__SPAN:
				return getSpan();
			case PlanPackage.MONITORING_VARIABLE__MODULO:
				return getModulo();
			case PlanPackage.MONITORING_VARIABLE__ALLOW:
				return getAllow();
			case PlanPackage.MONITORING_VARIABLE__NOTES:
				return getNotes();
			case PlanPackage.MONITORING_VARIABLE__PARAMETERS:
				return getParameters();
			case PlanPackage.MONITORING_VARIABLE__SYSTEMS:
				return getSystems();
			case PlanPackage.MONITORING_VARIABLE__MODELS:
				return getModels();
			case PlanPackage.MONITORING_VARIABLE__INPUTS:
				return getInputs();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case PlanPackage.MONITORING_VARIABLE__ID:
				setId((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__NAME:
				setName((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__COMPARISON:
				setComparison((Comparison)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__BY:
				setBy((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__OVER:
				setOver((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__WHEN:
				setWhen((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__SPAN:
				setSpan((SpanChoice)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__MODULO:
				setModulo((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__ALLOW:
				setAllow((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__NOTES:
				setNotes((String)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Parameter>)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__SYSTEMS:
				getSystems().clear();
				getSystems().addAll((Collection<? extends Source>)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__MODELS:
				getModels().clear();
				getModels().addAll((Collection<? extends Source>)newValue);
				return;
			case PlanPackage.MONITORING_VARIABLE__INPUTS:
				getInputs().clear();
				getInputs().addAll((Collection<? extends Source>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case PlanPackage.MONITORING_VARIABLE__ID:
				setId(ID_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__COMPARISON:
				setComparison((Comparison)null);
				return;
			case PlanPackage.MONITORING_VARIABLE__BY:
				setBy(BY_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__OVER:
				setOver(OVER_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__WHEN:
				setWhen(WHEN_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__SPAN:
				unsetSpan();
				return;
			case PlanPackage.MONITORING_VARIABLE__MODULO:
				setModulo(MODULO_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__ALLOW:
				setAllow(ALLOW_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case PlanPackage.MONITORING_VARIABLE__PARAMETERS:
				getParameters().clear();
				return;
			case PlanPackage.MONITORING_VARIABLE__SYSTEMS:
				getSystems().clear();
				return;
			case PlanPackage.MONITORING_VARIABLE__MODELS:
				getModels().clear();
				return;
			case PlanPackage.MONITORING_VARIABLE__INPUTS:
				getInputs().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case PlanPackage.MONITORING_VARIABLE__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case PlanPackage.MONITORING_VARIABLE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case PlanPackage.MONITORING_VARIABLE__COMPARISON:
				return comparison != null;
			case PlanPackage.MONITORING_VARIABLE__BY:
				return BY_EDEFAULT == null ? by != null : !BY_EDEFAULT.equals(by);
			case PlanPackage.MONITORING_VARIABLE__OVER:
				return OVER_EDEFAULT == null ? over != null : !OVER_EDEFAULT.equals(over);
			case PlanPackage.MONITORING_VARIABLE__WHEN:
				return WHEN_EDEFAULT == null ? when != null : !WHEN_EDEFAULT.equals(when);
			case PlanPackage.MONITORING_VARIABLE__SPAN:
				return isSetSpan();
			case PlanPackage.MONITORING_VARIABLE__MODULO:
				return MODULO_EDEFAULT == null ? modulo != null : !MODULO_EDEFAULT.equals(modulo);
			case PlanPackage.MONITORING_VARIABLE__ALLOW:
				return ALLOW_EDEFAULT == null ? allow != null : !ALLOW_EDEFAULT.equals(allow);
			case PlanPackage.MONITORING_VARIABLE__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case PlanPackage.MONITORING_VARIABLE__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case PlanPackage.MONITORING_VARIABLE__SYSTEMS:
				return systems != null && !systems.isEmpty();
			case PlanPackage.MONITORING_VARIABLE__MODELS:
				return models != null && !models.isEmpty();
			case PlanPackage.MONITORING_VARIABLE__INPUTS:
				return inputs != null && !inputs.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (id: ");
		result.append(id);
		result.append(", name: ");
		result.append(name);
		result.append(", by: ");
		result.append(by);
		result.append(", over: ");
		result.append(over);
		result.append(", when: ");
		result.append(when);
		result.append(", span: ");
		if (spanESet) result.append(span); else result.append("<unset>");
		result.append(", modulo: ");
		result.append(modulo);
		result.append(", allow: ");
		result.append(allow);
		result.append(", notes: ");
		result.append(notes);
		result.append(')');
		return result.toString();
	}

} //MonitoringVariableImpl
